// Reading and writing through VS Code, which works for every scheme and in a browser.
import * as vscode from 'vscode';
import { bytesSource, copyOf, fileSize, Refusal } from '../bmp/base';
import type { ByteSource, Task } from '../bmp/base';

export interface FileAccess {
  /** Where opening or a later read fails on a locked file, `onUnlocked` hears when to try again. */
  open(uri: vscode.Uri, onUnlocked?: () => void): Promise<ByteSource>;
  /** Writes the file whole or not at all. */
  write(uri: vscode.Uri, content: ByteSource, task: Task): Promise<void>;
  isSameFile(first: vscode.Uri, second: vscode.Uri): Promise<boolean>;
}

/** VS Code's file system API moves whole files only. */
const WHOLE_FILE_BYTES = 512 * 2 ** 20;

function requireWithinLimit(length: number): void {
  if (length > WHOLE_FILE_BYTES) {
    throw new Refusal(
      `The file has ${fileSize(length)}. This file system moves whole files only, and the limit for that is ${fileSize(WHOLE_FILE_BYTES)}.`,
    );
  }
}

export const workspaceFiles: FileAccess = {
  async open(uri) {
    requireWithinLimit((await vscode.workspace.fs.stat(uri)).size);
    const { buffer, byteOffset, length } = await vscode.workspace.fs.readFile(uri);
    // Not the Buffer itself, whose `slice` does not copy and which reaches a webview as JSON.
    return bytesSource(new Uint8Array(buffer, byteOffset, length));
  },
  async write(uri, content, task) {
    requireWithinLimit(content.length);
    await vscode.workspace.fs.writeFile(uri, await copyOf(content, task));
  },
  isSameFile: (first, second) =>
    Promise.resolve(first.scheme === second.scheme && first.path.toLowerCase() === second.path.toLowerCase()),
};

export const nameOf = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

export const folderOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, '..');
