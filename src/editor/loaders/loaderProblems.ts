// Keeps the project's loaders' refusals in VS Code's Problems panel.
import * as vscode from 'vscode';
import { Task } from '../../bmp/base';
import { inertText } from '../commands/progressBar';
import type { BitmapDocument } from '../document/document';
import type { Revision } from '../document/revision';
import { diagnosticOf } from '../problemsPanel';
import { loaderReport } from './report';
import { LOADERS_SETTING, projectLoaders } from './setting';

interface Judging {
  readonly revision: Revision;
  readonly task: Task;
}

export class LoaderProblems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('bmpInspector.loaders');
  private readonly judgings = new Map<BitmapDocument, Judging>();
  private readonly toldMistakes = new Set<string>();
  private readonly setting = vscode.workspace.onDidChangeConfiguration((event) => {
    if (!event.affectsConfiguration(LOADERS_SETTING)) return;
    for (const document of this.judgings.keys()) void this.judge(document);
  });

  follow(document: BitmapDocument): void {
    // The old side of a diff is history, not a problem to fix.
    if (document.uri.scheme === 'git') return;
    // Findings come once the picture is shown, and once more when the file closes or cannot be read.
    document.onFindings(() => {
      if (document.current.lifetime.cancelled) this.forget(document);
      else if (this.judgings.get(document)?.revision !== document.current) void this.judge(document);
    });
  }

  dispose(): void {
    this.setting.dispose();
    this.collection.dispose();
  }

  private forget(document: BitmapDocument): void {
    this.judgings.delete(document);
    this.collection.delete(document.uri);
  }

  private tellOfMistakes(uri: vscode.Uri): void {
    for (const mistake of projectLoaders(uri).mistakes) {
      if (!this.toldMistakes.has(mistake)) void vscode.window.showWarningMessage(inertText(mistake));
      this.toldMistakes.add(mistake);
    }
  }

  private async judge(document: BitmapDocument): Promise<void> {
    const { uri, current: revision } = document;
    this.tellOfMistakes(uri);
    this.judgings.get(document)?.task.cancel();
    const task = new Task(undefined, revision.lifetime);
    this.judgings.set(document, { revision, task });
    // The page asks the same question, and it is the one to tell of a failure.
    const report = await loaderReport(uri, revision, task).catch(() => undefined);
    if (!task.cancelled) this.collection.set(uri, report?.findings.map(diagnosticOf));
  }
}
