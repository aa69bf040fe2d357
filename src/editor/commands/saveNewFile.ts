// The one way that the editor writes: a new file, through a save dialog, whole or not at all.
import * as vscode from 'vscode';
import { printable, Refusal, Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { folderOf, nameOf } from '../fileAccess';
import type { CommandContext } from './context';

export interface Output {
  readonly content: ByteSource;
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

/** A notification turns [label](target) into a link, so text from a file or its name must not form one. */
export const inertText = (text: string): string => printable(text).replaceAll('](', '] (');

export function withProgress<Result>(title: string, work: (task: Task) => Promise<Result>): Thenable<Result> {
  const options = {
    title: inertText(title),
    location: vscode.ProgressLocation.Notification,
    cancellable: true,
  };
  return vscode.window.withProgress(options, (_, token) => {
    const task = new Task();
    token.onCancellationRequested(() => task.cancel());
    return work(task);
  });
}

function suggestedUri({ original, ending }: SavePlan): vscode.Uri {
  const isReadOnly = vscode.workspace.fs.isWritableFileSystem(original.scheme) === false;
  const folder =
    (isReadOnly ? vscode.workspace.workspaceFolders?.at(0)?.uri : undefined) ?? folderOf(original);
  const name = nameOf(original).replace(/(?<=.)\.[^.]*$/, '') + ending;
  return vscode.Uri.joinPath(folder, name === nameOf(original) ? `copy-${name}` : name);
}

async function announce(uri: vscode.Uri, { notes = [], losesData }: Output): Promise<void> {
  const message = inertText([`Saved ${nameOf(uri)}.`, ...notes].join(' '));
  const choice = await (losesData
    ? vscode.window.showWarningMessage(message, 'Open')
    : vscode.window.showInformationMessage(message, 'Open'));
  if (choice) await vscode.commands.executeCommand('vscode.open', uri);
}

export async function saveNewFile({ files }: CommandContext, plan: SavePlan): Promise<void> {
  const uri = await vscode.window.showSaveDialog({ defaultUri: suggestedUri(plan) });
  if (!uri) return;
  if (await files.isSameFile(uri, plan.original)) {
    throw new Refusal('BMP Inspector never changes the original file. Choose another name.');
  }
  const output = await withProgress(`Writing ${nameOf(uri)}`, async (task) => {
    const made = await plan.make(task, nameOf(uri));
    await files.write(uri, made.content, task);
    return made;
  });
  void announce(uri, output);
}
