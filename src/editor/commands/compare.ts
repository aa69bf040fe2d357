import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { messageOf, Refusal, sentences } from '../../bmp/base';
import { openComparePanel } from '../compare/comparePanel';
import { folderOf, nameOf } from '../fileAccess';
import { placeOf, sameArrayIn } from '../raw/addresses';
import { askForFile, BITMAP_FILTER, targetFile } from './context';
import type { Command } from './context';
import { keepChoice, lastChoice } from './lastChoices';
import { pickAgain } from './pickAgain';

const OTHER_FILTER = { [l10n.t('Pictures')]: ['bmp', 'dib', 'rle', 'png', 'jpg', 'jpeg'], ...BITMAP_FILTER };

export const compareWith: Command = async ({ files, memory }, given, other) => {
  const a = await targetFile(given, { filters: BITMAP_FILTER });
  if (!a) return;
  const [lastA, lastB] = lastChoice(memory, 'compareWith');
  const defaultUri = lastA === a.toString() ? vscode.Uri.parse(lastB) : folderOf(placeOf(a));
  const dialog = { defaultUri, filters: OTHER_FILTER, openLabel: l10n.t('Compare') };
  const b = other instanceof vscode.Uri ? other : await askForFile(dialog);
  if (!b) return;
  openComparePanel({ a, b }, { files, memory });
  await keepChoice(memory, 'compareWith', [a.toString(), b.toString()]);
};

export const compareSelected: Command = (context, _, selection) => {
  const uris = Array.isArray(selection) ? selection.filter((item) => item instanceof vscode.Uri) : [];
  if (uris.length !== 2) throw new Refusal(l10n.t('Select two files in the Explorer.'));
  openComparePanel({ a: uris[0], b: uris[1] }, context);
};

export const compareWithHead: Command = async (context, given) => {
  const target = await targetFile(given, { filters: BITMAP_FILTER });
  if (!target) return;
  // From the old side of a diff, it is still the working file that is compared.
  const b = target.scheme === 'git' ? target.with({ scheme: 'file', query: '' }) : placeOf(target);
  // The built-in Git extension serves this scheme, in whichever extension host it runs.
  const a = b.with({ scheme: 'git', query: JSON.stringify({ path: b.fsPath, ref: 'HEAD' }) });
  const refuse = (cause?: string): never => {
    const advice = l10n.t(
      'Git has no version of {0} at HEAD. It must be committed, in a trusted workspace.',
      nameOf(b),
    );
    throw new Refusal(sentences(advice, cause));
  };
  const { size } = await vscode.workspace.fs
    .stat(a)
    .then(undefined, (error: unknown) =>
      refuse(
        error instanceof vscode.FileSystemError && error.code === 'FileNotFound'
          ? undefined
          : messageOf(error),
      ),
    );
  if (size === 0) refuse();
  openComparePanel({ a: sameArrayIn(a, target), b: sameArrayIn(b, target) }, context);
};

/** Asks which of the two kinds of comparison is wanted. */
export const compare: Command = async (context, given) => {
  const uri = await targetFile(given, { filters: BITMAP_FILTER });
  if (!uri) return;
  const choices = [
    { label: l10n.t('Another file…'), command: compareWith },
    {
      label: l10n.t('The last commit'),
      description: l10n.t('The version that Git has at HEAD'),
      command: compareWithHead,
    },
  ];
  const choice = await pickAgain(context.memory, 'compare', choices, l10n.t('Compare with'));
  await choice?.command(context, uri);
};
