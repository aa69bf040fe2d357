import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { hex } from '../bmp/base';
import type { Finding, Severity } from '../bmp/diagnose';
import { entryOf } from './commands/manual';
import type { BitmapDocument } from './document/document';

const SEVERITIES: Readonly<Record<Severity, vscode.DiagnosticSeverity>> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

export function diagnosticOf({ code, severity, offset, message }: Finding): vscode.Diagnostic {
  // A click in the panel cannot carry a range into a custom editor, so the offset is in the text.
  const diagnostic = new vscode.Diagnostic(
    new vscode.Range(0, 0, 0, 0),
    l10n.t('At {0}: {1}', hex(offset), message),
    SEVERITIES[severity],
  );
  return Object.assign(diagnostic, { code: { value: code, target: entryOf(code) }, source: 'BMP Inspector' });
}

export class ProblemsPanel implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('bmpInspector');

  follow(document: BitmapDocument): void {
    // The old side of a diff is history, not a problem to fix.
    if (document.uri.scheme === 'git') return;
    document.onFindings((findings) => this.collection.set(document.uri, findings.map(diagnosticOf)));
  }

  dispose(): void {
    this.collection.dispose();
  }
}
