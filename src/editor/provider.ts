import type * as vscode from 'vscode';
import { BitmapDocument } from './document/document';
import type { FileAccess } from './fileAccess';
import { InspectorEditor } from './inspector/editor';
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

  constructor(
    private readonly files: FileAccess,
    private readonly memory: vscode.Memento,
  ) {}

  get activeEditor(): InspectorEditor | undefined {
    return [...this.editors].find(({ panel }) => panel.active);
  }

  openCustomDocument(uri: vscode.Uri): BitmapDocument {
    const document = new BitmapDocument(uri, this.files);
    this.problems.follow(document);
    return document;
  }

  resolveCustomEditor(document: BitmapDocument, panel: vscode.WebviewPanel): void {
    const showStatus = (): void => this.statusBar.show(this.activeEditor?.status);
    const editor = new InspectorEditor(document, panel, this.memory, showStatus);
    this.editors.add(editor);
    panel.onDidChangeViewState(showStatus);
    panel.onDidDispose(() => {
      this.editors.delete(editor);
      showStatus();
    });
  }

  dispose(): void {
    this.statusBar.dispose();
    this.problems.dispose();
  }
}
