// The text of a source file as the person sees it, saved or not, and the arrays in it.
import * as vscode from 'vscode';
import { Task } from '../../bmp/base';
import { listSource, readSourceText } from '../../bmp/format';
import type { Declaration, SourceListing } from '../../bmp/format';
import { nameOf } from '../fileAccess';
import type { FileAccess } from '../fileAccess';
import { arrayUri } from '../raw/addresses';

const listings = new WeakMap<vscode.TextDocument, { version: number; listing: Promise<SourceListing> }>();

export const isDocumentOf = (document: vscode.TextDocument, file: vscode.Uri): boolean =>
  document.uri.toString() === file.toString();

/** A text is read when it is first asked about, and once for each version. */
export function listDocument(document: vscode.TextDocument): Promise<SourceListing> {
  const known = listings.get(document);
  if (known?.version === document.version) return known.listing;
  const listing = listSource(document.getText(), nameOf(document.uri), new Task());
  listings.set(document, { version: document.version, listing });
  return listing;
}

/** A file that is not open stays so: opening it would set language servers to work. */
export async function listFile(file: vscode.Uri, files: FileAccess, task: Task): Promise<SourceListing> {
  const open = vscode.workspace.textDocuments.find((document) => isDocumentOf(document, file));
  if (open) return listDocument(open);
  return listSource(await readSourceText(await files.open(file), task), nameOf(file), task);
}

export function uriOfArray(file: vscode.Uri, listing: SourceListing, array: Declaration): vscode.Uri {
  const namesakes = listing.declarations.filter(({ name }) => name === array.name);
  return arrayUri({ file, name: array.name, occurrence: namesakes.indexOf(array) });
}
