import { FileSource } from '../../node/fileSource';
import { isSameFile, writeWhole } from '../../node/writeWhole';
import { workspaceFiles } from '../fileAccess';
import type { FileAccess } from '../fileAccess';

/** Local files are read in ranges, so that their size does not matter. */
export const localFiles: FileAccess = {
  open: (uri) => (uri.scheme === 'file' ? FileSource.open(uri.fsPath) : workspaceFiles.open(uri)),
  write: (uri, content, task) =>
    uri.scheme === 'file' ? writeWhole(uri.fsPath, content, task) : workspaceFiles.write(uri, content, task),
  isSameFile: (first, second) =>
    first.scheme === 'file' && second.scheme === 'file'
      ? isSameFile(first.fsPath, second.fsPath)
      : workspaceFiles.isSameFile(first, second),
};
