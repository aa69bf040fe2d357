// The one way that the editor writes: a new file, through a dialog, whole or not at all.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { Refusal, sentences, Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import type { Pieces } from '../../bmp/write';
import { folderOf, nameOf } from '../fileAccess';
import type { FileAccess } from '../fileAccess';
import { placeOf } from '../raw/addresses';
import type { CommandContext } from './context';
import { inertText, withProgress } from './progressBar';
import type { ProgressPart } from './progressBar';

const LAST_FOLDER_KEY = 'lastOutputFolder';

export interface Output {
  readonly content: ByteSource | Pieces;
  /** What the user should know about the result. */
  readonly notes?: readonly string[];
  readonly losesData?: boolean;
}

export interface SavePlan {
  readonly original: vscode.Uri;
  /** Follows the original's name less its extension: "-repaired.bmp". */
  readonly ending: string;
  readonly make: (task: Task, name: string) => Output | Promise<Output>;
}

export const stemOf = (name: string): string => name.replace(/(?<=.)\.[^.]*$/, '');

function homeOf(uri: vscode.Uri): vscode.Uri {
  const original = placeOf(uri);
  const isReadOnly = vscode.workspace.fs.isWritableFileSystem(original.scheme) === false;
  return (isReadOnly ? vscode.workspace.workspaceFolders?.at(0)?.uri : undefined) ?? folderOf(original);
}

/** Where the last file from the same folder went, or else beside the original. */
export function suggestedFolder(memory: vscode.Memento, original: vscode.Uri): vscode.Uri {
  const { version, from, to } = memory.get<Record<string, unknown> | null>(LAST_FOLDER_KEY) ?? {};
  const home = homeOf(original);
  return version === 1 && from === home.toString() && typeof to === 'string' ? vscode.Uri.parse(to) : home;
}

export const rememberFolder = (
  memory: vscode.Memento,
  original: vscode.Uri,
  folder: vscode.Uri,
): Thenable<void> =>
  memory.update(LAST_FOLDER_KEY, { version: 1, from: homeOf(original).toString(), to: folder.toString() });

export async function makeAndWrite(
  files: FileAccess,
  { make }: Pick<SavePlan, 'make'>,
  uri: vscode.Uri,
  progress: ProgressPart,
): Promise<Output> {
  // Preparing may read the picture several times, so only the writing moves the bar.
  let isWriting = false;
  const task = new Task((fraction) => {
    if (isWriting) progress.advanceTo(fraction);
  }, progress.task);
  const output = await make(task, nameOf(uri));
  isWriting = true;
  await files.write(uri, output.content, task);
  return output;
}

async function announce(uri: vscode.Uri, { notes = [], losesData }: Output): Promise<void> {
  const message = inertText(sentences(l10n.t('Saved {0}.', nameOf(uri)), ...notes));
  const choice = await (losesData
    ? vscode.window.showWarningMessage(message, l10n.t('Open'))
    : vscode.window.showInformationMessage(message, l10n.t('Open')));
  if (choice) await vscode.commands.executeCommand('vscode.open', uri);
}

export async function saveNewFile({ files, memory }: CommandContext, plan: SavePlan): Promise<void> {
  const { original, ending } = plan;
  const name = stemOf(nameOf(original)) + ending;
  const defaultUri = vscode.Uri.joinPath(
    suggestedFolder(memory, original),
    name === nameOf(original) ? `copy-${name}` : name,
  );
  const uri = await vscode.window.showSaveDialog({ defaultUri });
  if (!uri) return;
  if (await files.isSameFile(uri, original)) {
    throw new Refusal(l10n.t('BMP Inspector never changes the original file. Choose another name.'));
  }
  const output = await withProgress(l10n.t('Writing {0}', nameOf(uri)), (_, progress) =>
    makeAndWrite(files, plan, uri, progress),
  );
  await rememberFolder(memory, original, folderOf(uri));
  void announce(uri, output);
}
