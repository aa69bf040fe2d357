// The picture that a command should work on: what the editor shows, or else the file as written.
import type * as vscode from 'vscode';
import type { Task } from '../../bmp/base';
import { loadArtwork } from '../../bmp/write';
import type { Artwork } from '../../bmp/write';
import { AS_WRITTEN } from '../../protocol';
import type { View } from '../../protocol';
import { Revision } from '../document/revision';
import { editorOf } from './context';
import type { CommandContext } from './context';

/** One way of reading one file. */
export interface ChosenPicture {
  readonly uri: vscode.Uri;
  readonly view: View;
  readonly profile: boolean;
}

export function shownPicture(context: CommandContext, uri: vscode.Uri): ChosenPicture {
  const { view = AS_WRITTEN, profile = true } = editorOf(context, uri)?.status ?? {};
  return { uri, view, profile };
}

/** The file as it is now. An editor that shows it has worked much out already. */
export const revisionOf = (context: CommandContext, uri: vscode.Uri): Revision =>
  editorOf(context, uri)?.document.current ?? new Revision(1, context.files.open(uri), () => undefined);

export const artworkOf = async (
  revision: Revision,
  { view, profile }: ChosenPicture,
  task: Task,
): Promise<Artwork> => loadArtwork(await revision.bitmap(view), task, { index: view.picture, profile });
