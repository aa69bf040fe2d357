// What commands work on.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { Refusal } from '../../bmp/base';
import type { FileAccess } from '../fileAccess';
import type { InspectorEditor } from '../inspector/editor';

export interface CommandContext {
  readonly files: FileAccess;
  /** Outlasts the window. */
  readonly memory: vscode.Memento;
  readonly extensionUri: vscode.Uri;
  activeEditor(): InspectorEditor | undefined;
}

/** VS Code passes the file that a menu was opened on, and then the Explorer's whole selection. */
export type Command = (context: CommandContext, ...parameters: unknown[]) => unknown;

export const BITMAP_FILTER = {
  [l10n.t('Bitmaps')]: ['bmp', 'dib', 'rle', 'ico', 'ptr', 'bga'],
  [l10n.t('All files')]: ['*'],
};

export function requireEditor(context: CommandContext): InspectorEditor {
  const editor = context.activeEditor();
  if (!editor) throw new Refusal(l10n.t('Open a bitmap in BMP Inspector first.'));
  return editor;
}

/** The active editor, where it shows this file. */
export function editorOf(context: CommandContext, uri: vscode.Uri): InspectorEditor | undefined {
  const editor = context.activeEditor();
  return editor?.document.uri.toString() === uri.toString() ? editor : undefined;
}

export async function askForFile(options: vscode.OpenDialogOptions): Promise<vscode.Uri | undefined> {
  return (await vscode.window.showOpenDialog(options))?.at(0);
}

/** The file that a command was given, or else the one in the active tab, or else the user's choice. */
export async function targetFile(
  given: unknown,
  dialog: vscode.OpenDialogOptions,
): Promise<vscode.Uri | undefined> {
  if (given instanceof vscode.Uri) return given;
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputCustom || input instanceof vscode.TabInputText
    ? input.uri
    : askForFile(dialog);
}
