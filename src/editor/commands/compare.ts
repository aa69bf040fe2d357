import * as vscode from 'vscode';
import { Refusal } from '../../bmp/base';
import { openComparePanel } from '../compare/comparePanel';
import { folderOf, nameOf } from '../fileAccess';
import { askForFile, BITMAP_FILTER, targetFile } from './context';
import type { Command } from './context';

export const compareWith: Command = async ({ files }, given, other) => {
  const a = await targetFile(given, { filters: BITMAP_FILTER });
  if (!a) return;
  const dialog = { defaultUri: folderOf(a), filters: BITMAP_FILTER, openLabel: 'Compare' };
  const b = other instanceof vscode.Uri ? other : await askForFile(dialog);
  if (b) openComparePanel({ a, b }, files);
};

export const compareSelected: Command = ({ files }, _, selection) => {
  const uris = Array.isArray(selection) ? selection.filter((item) => item instanceof vscode.Uri) : [];
  if (uris.length !== 2) throw new Refusal('Select two files in the Explorer.');
  openComparePanel({ a: uris[0], b: uris[1] }, files);
};

export const compareWithHead: Command = async ({ files }, given) => {
  const b = await targetFile(given, { filters: BITMAP_FILTER });
  if (!b) return;
  // The built-in Git extension serves this scheme, in whichever extension host it runs.
  const a = b.with({ scheme: 'git', query: JSON.stringify({ path: b.fsPath, ref: 'HEAD' }) });
  const size = await vscode.workspace.fs.stat(a).then(
    (status) => status.size,
    () => 0,
  );
  if (size === 0) {
    throw new Refusal(
      `Git has no version of ${nameOf(b)} at HEAD. It must be committed, in a trusted workspace.`,
    );
  }
  openComparePanel({ a, b }, files);
};

/** Asks which of the two kinds of comparison is wanted. */
export const compare: Command = async (context, given) => {
  const uri = await targetFile(given, { filters: BITMAP_FILTER });
  if (!uri) return;
  const choices = [
    { label: 'Another file…', command: compareWith },
    { label: 'The last commit', description: 'The version that Git has at HEAD', command: compareWithHead },
  ];
  const choice = await vscode.window.showQuickPick(choices, { title: 'Compare with' });
  await choice?.command(context, uri);
};
