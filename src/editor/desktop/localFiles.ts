import { FileSource } from '../../node/fileSource';
import { untilUnlocked } from '../../node/locks';
import { isSameFile } from '../../node/sameFile';
import { writeWhole } from '../../node/writeWhole';
import { workspaceFiles } from '../fileAccess';
import type { FileAccess } from '../fileAccess';
import { followLfsPointer } from './gitLfs';

/** Local files are read in ranges, so that their size does not matter. */
export const localFiles: FileAccess = {
  async open(uri, onUnlocked) {
    if (uri.scheme === 'file') {
      return FileSource.open(uri.fsPath, {
        onLocked() {
          if (onUnlocked) void untilUnlocked(uri.fsPath).then(onUnlocked);
        },
      });
    }
    const source = await workspaceFiles.open(uri);
    return uri.scheme === 'git' ? followLfsPointer(uri, source) : source;
  },
  async write(uri, content, task) {
    await (uri.scheme === 'file'
      ? writeWhole(uri.fsPath, content, task)
      : workspaceFiles.write(uri, content, task));
  },
  isSameFile: (first, second) =>
    first.scheme === 'file' && second.scheme === 'file'
      ? isSameFile(first.fsPath, second.fsPath)
      : workspaceFiles.isSameFile(first, second),
};
