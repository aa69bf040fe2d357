import * as vscode from 'vscode';
import { RAW_VIEW_TYPE } from './addresses';

/** Keeps the code in sight. Pictures gather in one group, so that a small window is split only once. */
export async function openBeside(uri: vscode.Uri): Promise<void> {
  const holdsPictures = ({ activeTab }: vscode.TabGroup): boolean =>
    activeTab?.input instanceof vscode.TabInputCustom && activeTab.input.viewType === RAW_VIEW_TYPE;
  const besideCode = vscode.window.visibleTextEditors.some(({ viewColumn }) => viewColumn !== undefined)
    ? vscode.ViewColumn.Beside
    : vscode.ViewColumn.Active;
  const column = vscode.window.tabGroups.all.find(holdsPictures)?.viewColumn ?? besideCode;
  await vscode.commands.executeCommand('vscode.openWith', uri, RAW_VIEW_TYPE, column);
}
