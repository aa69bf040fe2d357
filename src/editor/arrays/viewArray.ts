// "View Array as Image": the array at the cursor, or one of a file's.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { grouped, Refusal, Task } from '../../bmp/base';
import { arrayAt, arrayNamed, arraysIn } from '../../bmp/format';
import type { Declaration, SourceListing } from '../../bmp/format';
import type { Command } from '../commands/context';
import type { FileAccess } from '../fileAccess';
import { arrayAddressOf } from '../raw/addresses';
import { openBeside } from '../raw/openBeside';
import { listDocument, listFile, uriOfArray } from './sourceDocuments';

async function pickArray(listing: SourceListing): Promise<Declaration | undefined> {
  const arrays = arraysIn(listing);
  if (arrays.length < 2) return arrayNamed(listing);
  const items = arrays.map((array) => ({
    label: array.name,
    description: l10n.t('about {0} elements', grouped(array.elements)),
    array,
  }));
  return (await vscode.window.showQuickPick(items, { title: l10n.t('Which array?') }))?.array;
}

export async function viewArrayOfFile(file: vscode.Uri, files: FileAccess): Promise<void> {
  const listing = await listFile(file, files, new Task());
  const array = await pickArray(listing);
  if (array) await openBeside(uriOfArray(file, listing, array));
}

/** A name may stand for an array in another file, which the language's own extension can find. */
async function arrayDefinedElsewhere({
  document,
  selection,
}: vscode.TextEditor): Promise<vscode.Uri | undefined> {
  const places = await vscode.commands.executeCommand<(vscode.Location | vscode.LocationLink)[]>(
    'vscode.executeDefinitionProvider',
    document.uri,
    selection.active,
  );
  for (const place of places) {
    const [file, { start }] =
      'uri' in place
        ? [place.uri, place.range]
        : [place.targetUri, place.targetSelectionRange ?? place.targetRange];
    const other = await vscode.workspace.openTextDocument(file);
    const listing = await listDocument(other);
    const array = arrayAt(listing, other.offsetAt(start));
    if (array) return uriOfArray(file, listing, array);
  }
  return undefined;
}

/** A hover's link gives the array's URI as text. */
export const viewArray: Command = async ({ files }, given) => {
  const linked = typeof given === 'string' ? vscode.Uri.parse(given) : undefined;
  // The hover would stay on top of the picture.
  await vscode.commands.executeCommand('editor.action.hideHover');
  if (linked && arrayAddressOf(linked)) return openBeside(linked);

  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new Refusal(l10n.t('Put the cursor on an array in source code first.'));
  const { document, selection } = editor;
  const listing = await listDocument(document);
  const array = arrayAt(listing, document.offsetAt(selection.active));
  const uri = array ? uriOfArray(document.uri, listing, array) : await arrayDefinedElsewhere(editor);
  return uri ? openBeside(uri) : viewArrayOfFile(document.uri, files);
};
