import * as vscode from 'vscode';
import { BitmapDocument } from './document/document';
import type { FileAccess } from './fileAccess';
import { InspectorEditor } from './inspector/editor';
import { LoaderProblems } from './loaders/loaderProblems';
import { focusesOnOpen } from './page/settings';
import { ProblemsPanel } from './problemsPanel';
import { StatusBar } from './statusBar';

export const VIEW_TYPE = 'bmpInspector.editor';
/** The same editor, for file names that usually mean something else. A view type has only one priority. */
export const OPTIONAL_VIEW_TYPE = 'bmpInspector.os2Editor';

export class InspectorProvider
  implements vscode.CustomReadonlyEditorProvider<BitmapDocument>, vscode.Disposable
{
  private readonly editors = new Set<InspectorEditor>();
  private readonly statusBar = new StatusBar();
  private readonly problems = new ProblemsPanel();
  private readonly loaderProblems = new LoaderProblems();
  private readonly showStatus = (): void => this.statusBar.show(this.activeEditor?.status);
  private readonly groups = vscode.window.tabGroups.onDidChangeTabGroups(this.showStatus);

  constructor(
    private readonly files: FileAccess,
    private readonly memory: vscode.Memento,
  ) {}

  get activeEditor(): InspectorEditor | undefined {
    // VS Code does not say which side of a diff is active. Until one has had the focus, it is the newer.
    const sides = this.shownIn(vscode.window.tabGroups.activeTabGroup.viewColumn);
    if (sides.length < 2) return [...this.editors].find(({ panel }) => panel.active);
    const isOld = ({ document }: InspectorEditor): number => Number(document.uri.scheme === 'git');
    return sides.sort((a, b) => a.focusedAt - b.focusedAt || isOld(b) - isOld(a)).at(-1);
  }

  openCustomDocument(uri: vscode.Uri): BitmapDocument {
    const document = new BitmapDocument(uri, this.files);
    this.problems.follow(document);
    this.loaderProblems.follow(document);
    return document;
  }

  resolveCustomEditor(document: BitmapDocument, panel: vscode.WebviewPanel): void {
    const editor: InspectorEditor = new InspectorEditor(document, panel, this.memory, {
      onStatus: this.showStatus,
      onCamera: (position) => {
        for (const side of this.shownIn(panel.viewColumn))
          if (side !== editor) side.link.followCamera(position);
      },
    });
    this.editors.add(editor);
    // A click in the Explorer leaves the focus there. VS Code hands it to the page unless it has moved on by then.
    if (panel.active && focusesOnOpen()) panel.reveal();
    panel.onDidChangeViewState(this.showStatus);
    panel.onDidDispose(() => {
      this.editors.delete(editor);
      this.showStatus();
    });
  }

  dispose(): void {
    this.statusBar.dispose();
    this.problems.dispose();
    this.loaderProblems.dispose();
    this.groups.dispose();
  }

  /** One editor, or the two sides of a diff. */
  private shownIn(column: vscode.ViewColumn | undefined): InspectorEditor[] {
    return [...this.editors].filter(({ panel }) => panel.visible && panel.viewColumn === column);
  }
}
