// An array in source code, as it is being edited.
import * as vscode from 'vscode';
import { bytesSource, endOf, Task } from '../../bmp/base';
import type { ByteRange } from '../../bmp/base';
import { guessArray } from '../../bmp/diagnose';
import { arrayNamed, readArray } from '../../bmp/format';
import type { SourceArray, SourceListing } from '../../bmp/format';
import { FileWatch } from '../document/watch';
import type { FileAccess } from '../fileAccess';
import type { ArrayAddress } from '../raw/addresses';
import type { Feed, Snapshot } from '../raw/feed';
import { isDocumentOf, listDocument, listFile } from './sourceDocuments';

/** Half-typed text is not worth a picture. */
const TYPING_PAUSE_MS = 120;

export class ArrayFeed implements Feed {
  private latest?: SourceArray;
  private mark?: vscode.TextEditorDecorationType;

  constructor(
    private readonly address: ArrayAddress,
    private readonly files: FileAccess,
  ) {}

  async read(): Promise<Snapshot> {
    const array = await this.arrayIn(await listFile(this.address.file, this.files, new Task()));
    return {
      source: bytesSource(array.bytes),
      notes: array.notes,
      holdsFile: array.holdsFile,
      guess: (_, count, task) => guessArray(array, task, { count }),
    };
  }

  readonly watch = (onChange: () => void): vscode.Disposable => {
    const { file } = this.address;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onDocument = (document: vscode.TextDocument): void => {
      if (!isDocumentOf(document, file)) return;
      clearTimeout(timer);
      timer = setTimeout(onChange, TYPING_PAUSE_MS);
    };
    const onDisk = new FileWatch(file, onChange);
    void onDisk.markAsSeen();
    return vscode.Disposable.from(
      onDisk,
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) onDocument(document);
      }),
      // Unsaved text comes back with its document after a reload, and goes with it.
      vscode.workspace.onDidOpenTextDocument(onDocument),
      vscode.workspace.onDidCloseTextDocument(onDocument),
      new vscode.Disposable(() => {
        clearTimeout(timer);
        this.mark?.dispose();
      }),
    );
  };

  async showInText(range: ByteRange | undefined, takesFocus: boolean): Promise<void> {
    const { file } = this.address;
    const shown = vscode.window.visibleTextEditors.find(({ document }) => isDocumentOf(document, file));
    if (!shown && !takesFocus) return;

    const document = shown?.document ?? (await vscode.workspace.openTextDocument(file));
    const array = await this.arrayIn(await listDocument(document));
    const between = (start: number, end: number): vscode.Range =>
      new vscode.Range(document.positionAt(start), document.positionAt(end));
    const first = range && array.spanOf(range.offset);
    const elements = first && between(first.start, (array.spanOf(endOf(range) - 1) ?? array.declaration).end);
    // The selection goes with the focus, or the first keys would land at the old cursor.
    const selection = elements ?? between(array.declaration.nameStart, array.declaration.nameStart);
    const viewColumn = shown?.viewColumn ?? vscode.ViewColumn.Beside;
    const editor =
      shown && !takesFocus
        ? shown
        : await vscode.window.showTextDocument(document, { viewColumn, selection });

    this.mark ??= vscode.window.createTextEditorDecorationType({
      backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
      outline: '1px solid',
      outlineColor: new vscode.ThemeColor('focusBorder'),
    });
    editor.setDecorations(this.mark, elements ? [elements] : []);
    if (elements) editor.revealRange(elements, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  private async arrayIn(listing: SourceListing): Promise<SourceArray> {
    if (this.latest?.listing === listing) return this.latest;
    const { name, occurrence } = this.address;
    return (this.latest = await readArray(listing, arrayNamed(listing, name, occurrence), new Task()));
  }
}
