// A file named at start-up opens before extensions have registered their editors, so open it from here.
/* eslint-disable @typescript-eslint/no-require-imports */
const vscode = require('vscode');

exports.activate = async () => {
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!folder || vscode.window.tabGroups.activeTabGroup.activeTab) return;
  const sample = vscode.Uri.joinPath(folder.uri, 'sprite.bmp');
  await vscode.commands.executeCommand('vscode.openWith', sample, 'bmpInspector.editor');
};
