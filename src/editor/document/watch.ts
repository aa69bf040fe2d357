// Notices when the user's program rewrites a file.
import * as vscode from 'vscode';
import { folderOf } from '../fileAccess';

/** A writer makes many events. This much quiet counts as the end of one write. */
const QUIET_MS = 80;
const POLL_MS = 1500;

async function stampOf(uri: vscode.Uri): Promise<string> {
  try {
    const { mtime, size } = await vscode.workspace.fs.stat(uri);
    return `${mtime} ${size}`;
  } catch {
    return 'absent';
  }
}

export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  let stamp = uri.scheme === 'file' ? stampOf(uri) : undefined;
  let quiet: ReturnType<typeof setTimeout> | undefined;
  let isWatching = true;
  const changed = (): void => {
    clearTimeout(quiet);
    quiet = setTimeout(() => {
      stamp &&= stampOf(uri);
      // The stamp comes first, so that a write during the reload is seen as another change.
      void Promise.resolve(stamp).then(() => {
        if (isWatching) onChange();
      });
    }, QUIET_MS);
  };

  // Watching the folder also sees deletion and replacement by rename; and a file's name is no safe glob.
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folderOf(uri), '*'));
  const onEvent = (other: vscode.Uri): void => {
    if (other.scheme === uri.scheme && other.path.toLowerCase() === uri.path.toLowerCase()) changed();
  };
  watcher.onDidChange(onEvent);
  watcher.onDidCreate(onEvent);
  watcher.onDidDelete(onEvent);

  // Events do not come through links, from network drives or from excluded folders.
  const compareStamps = async (): Promise<void> => {
    if ((await stampOf(uri)) !== (await stamp)) changed();
  };
  const poll =
    stamp &&
    setInterval(() => {
      void compareStamps();
    }, POLL_MS);

  return new vscode.Disposable(() => {
    isWatching = false;
    clearTimeout(quiet);
    clearInterval(poll);
    watcher.dispose();
  });
}
