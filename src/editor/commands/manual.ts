// The manual that ships in the extension, shown in VS Code's Markdown preview.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import type { FindingCode } from '../../bmp/diagnose';
import { language } from '../language';
import type { Command } from './context';

const frontPage = language === 'en' ? 'README.md' : `README.${language}.md`;

/** A link that opens a finding's entry, for the places where VS Code takes a URI. */
export const entryOf = (code: FindingCode): vscode.Uri =>
  vscode.Uri.from({ scheme: 'command', path: 'bmpInspector.openManual', query: JSON.stringify([code]) });

/** Given a finding's code, it opens at that entry. */
export const openManual: Command = async ({ extensionUri }, code) => {
  const pageOf = (name: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, 'dist', 'manual', name);
  const page = typeof code === 'string' ? pageOf('findings.md').with({ fragment: code }) : pageOf(frontPage);
  if (vscode.extensions.getExtension('vscode.markdown-language-features')) {
    await vscode.commands.executeCommand('markdown.showPreview', page);
    return;
  }
  void vscode.window.showInformationMessage(
    l10n.t("VS Code's Markdown preview is disabled, so the manual opens as text."),
  );
  await vscode.window.showTextDocument(page.with({ fragment: '' }));
};
