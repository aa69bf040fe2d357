// Notices when the user's program rewrites a file.
import * as vscode from 'vscode';
import { messageOf } from '../../bmp/base';
import { folderOf } from '../fileAccess';

/** Gives undefined for a file that it cannot watch. */
type Watcher = (uri: vscode.Uri, onEvent: () => void) => vscode.Disposable | undefined;

const POLL_MS = 1500;

let quickWatcher: Watcher | undefined;

/** Sets a quicker way than VS Code's to hear of a file's changes. */
export function useWatcher(watcher: Watcher): void {
  quickWatcher = watcher;
}

/** A failure is a state of the file like any other: when it changes, the reload says what it is. */
const stampOf = (uri: vscode.Uri): Thenable<string> =>
  vscode.workspace.fs.stat(uri).then(({ mtime, size }) => `${mtime} ${size}`, messageOf);

function watchThroughWindow(uri: vscode.Uri, onEvent: () => void): vscode.Disposable {
  // Watching the folder also sees deletion and replacement by rename; and a file's name is no safe glob.
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folderOf(uri), '*'));
  const onAnyFile = (other: vscode.Uri): void => {
    if (other.scheme === uri.scheme && other.path.toLowerCase() === uri.path.toLowerCase()) onEvent();
  };
  watcher.onDidChange(onAnyFile);
  watcher.onDidCreate(onAnyFile);
  watcher.onDidDelete(onAnyFile);
  return watcher;
}

export class FileWatch implements vscode.Disposable {
  private events: vscode.Disposable;
  /** Events do not come through links, from network drives or from a folder that was made again. */
  private readonly poll?: ReturnType<typeof setInterval>;
  private stamp?: Thenable<string>;
  private isDisposed = false;

  constructor(
    private readonly uri: vscode.Uri,
    private readonly onChange: () => void,
    /** Given for bytes that are in no file. */
    private readonly ownWatcher?: (onEvent: () => void) => vscode.Disposable,
  ) {
    this.events = this.listen();
    if (uri.scheme !== 'file') return;
    this.poll = setInterval(() => {
      void this.check();
    }, POLL_MS);
  }

  /** Call it before each reading of the file, so that a write during that is seen as another change. */
  async markAsSeen(): Promise<void> {
    if (this.poll) await (this.stamp = stampOf(this.uri));
  }

  /** Looks for a change that no event has told of. */
  async check(): Promise<void> {
    if (!this.stamp || (await stampOf(this.uri)) === (await this.stamp) || this.isDisposed) return;
    this.events.dispose();
    this.events = this.listen();
    this.onChange();
  }

  dispose(): void {
    this.isDisposed = true;
    clearInterval(this.poll);
    this.events.dispose();
  }

  private listen(): vscode.Disposable {
    return (
      this.ownWatcher?.(this.onChange) ??
      quickWatcher?.(this.uri, this.onChange) ??
      watchThroughWindow(this.uri, this.onChange)
    );
  }
}
