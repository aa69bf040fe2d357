// VS Code gathers a watcher's events for 75 ms and sends them round by the window. Node's come at once.
import { watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import * as vscode from 'vscode';

/** Undefined where the system cannot watch the file's folder, and VS Code's own watcher must try. */
export function watchLocalFile(uri: vscode.Uri, onEvent: () => void): vscode.Disposable | undefined {
  if (uri.scheme !== 'file') return undefined;
  const name = basename(uri.fsPath).normalize().toLowerCase();
  try {
    const watcher = watch(dirname(uri.fsPath), { persistent: false }, (_, changed) => {
      if (changed === null || changed.normalize().toLowerCase() === name) onEvent();
    });
    // The folder has gone: the reload says so, and polling takes over.
    watcher.on('error', onEvent);
    return new vscode.Disposable(() => watcher.close());
  } catch {
    return undefined;
  }
}
