import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { VIEW_TYPE } from '../provider';
import { askForFile, targetFile } from './context';
import type { Command } from './context';
import { pickAgain } from './pickAgain';

const DIALOG = { openLabel: l10n.t('Inspect') };

export const open: Command = async (context, given) => {
  const isOpenAlready = !(given instanceof vscode.Uri) && context.activeEditor() !== undefined;
  const uri = await (isOpenAlready ? askForFile(DIALOG) : targetFile(given, DIALOG));
  if (uri) await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE);
};

const SAMPLES: Readonly<Record<string, string>> = {
  'sprite.bmp': l10n.t('15 × 17, 4 bits, with a palette'),
  'padded-rows.bmp': l10n.t('5 × 4, 24 bits, with row padding'),
  'rle8.bmp': l10n.t('Run-length encoded, with skipped pixels'),
  'landscape.bmp': l10n.t('24 bits'),
  'rgb565.bmp': l10n.t('16 bits, with channel masks'),
  'alpha.bmp': l10n.t('32 bits, with a V5 header and alpha'),
  'os2-icon.ico': l10n.t('An OS/2 icon array'),
  'broken-no-padding.bmp': l10n.t('Broken: its rows are not padded'),
};

export const openSample: Command = async ({ extensionUri, memory }, given) => {
  const items = Object.entries(SAMPLES).map(([label, description]) => ({ label, description }));
  const item =
    items.find(({ label }) => label === given) ??
    (await pickAgain(memory, 'sample', items, l10n.t('Open a sample')));
  if (!item) return;
  const uri = vscode.Uri.joinPath(extensionUri, 'media', 'samples', item.label);
  // From the walkthrough, the text stays in sight.
  await vscode.commands.executeCommand(
    'vscode.openWith',
    uri,
    VIEW_TYPE,
    given ? vscode.ViewColumn.Two : undefined,
  );
  // Every step of the walkthrough runs this one command, so each waits for its own sample's name.
  await vscode.commands.executeCommand('setContext', 'bmpInspector.openedSample', item.label);
};
