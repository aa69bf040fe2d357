// The URIs of bytes that are in no file of their own. The last part of a path is what a tab shows.
import * as vscode from 'vscode';

export const RAW_VIEW_TYPE = 'bmpInspector.rawEditor';
export const ARRAY_SCHEME = 'bmp-array';
export const MEMORY_SCHEME = 'bmp-memory';

export interface ArrayAddress {
  readonly file: vscode.Uri;
  readonly name: string;
  /** Among the declarations of that name, from 0. */
  readonly occurrence: number;
}

export interface MemoryAddress {
  readonly expression: string;
  /** An expression for the number of bytes. Absent where the type tells it. */
  readonly length?: string;
}

const VERSION = '1';

const queryOf = (parts: Readonly<Record<string, string>>): string =>
  new URLSearchParams({ v: VERSION, ...parts }).toString();

export const arrayUri = ({ file, name, occurrence }: ArrayAddress): vscode.Uri =>
  vscode.Uri.from({
    scheme: ARRAY_SCHEME,
    path: `${file.path.replace(/^\/*/, '/')}/${file.scheme === 'git' ? `${name} (HEAD)` : name}`,
    query: queryOf({ file: file.toString(), name, occurrence: String(occurrence) }),
  });

export function arrayAddressOf(uri: vscode.Uri): ArrayAddress | undefined {
  const query = new URLSearchParams(uri.query);
  const [file, name] = [query.get('file'), query.get('name')];
  if (uri.scheme !== ARRAY_SCHEME || file === null || name === null) return undefined;
  return { file: vscode.Uri.parse(file), name, occurrence: Number(query.get('occurrence')) || 0 };
}

/** Where `uri` names an array, its namesake in another version of the file. Otherwise that version. */
export function sameArrayIn(file: vscode.Uri, uri: vscode.Uri): vscode.Uri {
  const address = arrayAddressOf(uri);
  return address ? arrayUri({ ...address, file }) : file;
}

/** The workspace is part of it, since every program has a `buffer` and each has its own layout. */
export function memoryUri({ expression, length }: MemoryAddress): vscode.Uri {
  return vscode.Uri.from({
    scheme: MEMORY_SCHEME,
    path: `/${expression.replace(/[/\\]/g, '∕')}`,
    query: queryOf({ expression, length: length ?? '', workspace: vscode.workspace.name ?? '' }),
  });
}

export function memoryAddressOf(uri: vscode.Uri): MemoryAddress | undefined {
  const query = new URLSearchParams(uri.query);
  const [expression, length] = [query.get('expression'), query.get('length')];
  if (uri.scheme !== MEMORY_SCHEME || expression === null) return undefined;
  return { expression, length: length === null || length === '' ? undefined : length };
}

/** The file that stands for a URI when something is saved beside it. */
export function placeOf(uri: vscode.Uri): vscode.Uri {
  const memory = memoryAddressOf(uri);
  if (!memory) return arrayAddressOf(uri)?.file ?? uri;
  const folder = vscode.workspace.workspaceFolders?.at(0)?.uri ?? vscode.Uri.file('/');
  return vscode.Uri.joinPath(folder, (memory.expression.match(/\w+/g) ?? ['memory']).join('-'));
}
