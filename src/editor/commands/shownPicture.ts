// The picture that a command should work on: what the editor shows, or else the file as written.
import type * as vscode from 'vscode';
import type { Raster, Task } from '../../bmp/base';
import type { Bitmap } from '../../bmp/inspect';
import { loadRaster } from '../../bmp/write';
import { AS_WRITTEN } from '../../protocol';
import type { InspectorEditor } from '../inspector/editor';
import { editorOf } from './context';
import type { CommandContext } from './context';

export async function shownBitmap({
  document,
  status,
}: InspectorEditor): Promise<{ bitmap: Bitmap; index: number }> {
  const view = status?.view ?? AS_WRITTEN;
  return { bitmap: await document.current.bitmap(view), index: view.picture };
}

export async function shownRaster(editor: InspectorEditor, task: Task): Promise<Raster> {
  const { bitmap, index } = await shownBitmap(editor);
  if (bitmap.file.foreignFormat) return loadRaster(bitmap.source, task);
  return (await bitmap.picture(index)).raster(task, { profile: editor.status?.profile, indices: true });
}

/** Settles now which picture is meant, since the active editor may change while a dialog is open. */
export function rasterLoader(context: CommandContext, uri: vscode.Uri): (task: Task) => Promise<Raster> {
  const editor = editorOf(context, uri);
  return async (task) =>
    editor ? shownRaster(editor, task) : loadRaster(await context.files.open(uri), task);
}
