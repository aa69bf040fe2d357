// Reading and writing through VS Code, which works for every scheme and in a browser.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { bytesSource, copyOf, fileSize, Refusal } from '../bmp/base';
import type { ByteSource, Task } from '../bmp/base';
import { joinPieces } from '../bmp/write';
import type { Pieces } from '../bmp/write';

export interface FileAccess {
  /** Where opening or a later read fails on a locked file, `onUnlocked` hears when to try again. */
  open(uri: vscode.Uri, onUnlocked?: () => void): Promise<ByteSource>;
  /** Writes the file whole or not at all. */
  write(uri: vscode.Uri, content: ByteSource | Pieces, task: Task): Promise<void>;
  isSameFile(first: vscode.Uri, second: vscode.Uri): Promise<boolean>;
}

/** VS Code's file system API moves whole files only. */
const WHOLE_FILE_BYTES = 512 * 2 ** 20;

function requireWithinLimit(length: number): void {
  if (length > WHOLE_FILE_BYTES) {
    throw new Refusal(
      l10n.t(
        'The file has {0}. This file system moves whole files only, and the limit for that is {1}.',
        fileSize(length),
        fileSize(WHOLE_FILE_BYTES),
      ),
    );
  }
}

async function* piecesWithinLimit(pieces: Pieces): Pieces {
  let length = 0;
  for await (const piece of pieces) {
    length += piece.length;
    if (length > WHOLE_FILE_BYTES) {
      throw new Refusal(
        l10n.t(
          'The file would have more than {0}, which is the most that this file system moves.',
          fileSize(WHOLE_FILE_BYTES),
        ),
      );
    }
    yield piece;
  }
}

function wholeContent(content: ByteSource | Pieces, task: Task): Promise<Uint8Array> {
  if (Symbol.asyncIterator in content) return joinPieces(piecesWithinLimit(content));
  requireWithinLimit(content.length);
  return copyOf(content, task);
}

export const workspaceFiles: FileAccess = {
  async open(uri) {
    requireWithinLimit((await vscode.workspace.fs.stat(uri)).size);
    const { buffer, byteOffset, length } = await vscode.workspace.fs.readFile(uri);
    // Not the Buffer itself, whose `slice` does not copy and which reaches a webview as JSON.
    return bytesSource(new Uint8Array(buffer, byteOffset, length));
  },
  async write(uri, content, task) {
    await vscode.workspace.fs.writeFile(uri, await wholeContent(content, task));
  },
  isSameFile: (first, second) =>
    Promise.resolve(first.scheme === second.scheme && first.path.toLowerCase() === second.path.toLowerCase()),
};

export const nameOf = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

export const folderOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, '..');
