import { readdir } from 'node:fs';
import { glob } from 'glob';

export interface Matches {
  /** Relative to the folder searched. A folder's ends in a separator. */
  readonly paths: readonly string[];
  readonly unlisted: readonly { readonly folder: string; readonly error: unknown }[];
}

/** As in a shell, wildcards pass over names that start with a dot. Case counts on Linux only. */
export async function matchPattern(pattern: string, folder: string): Promise<Matches> {
  const unlisted: Matches['unlisted'][number][] = [];
  const paths = await glob(pattern, {
    cwd: folder,
    mark: true,
    // Windows names its copies "logo (2).bmp", so round brackets mean themselves.
    noext: true,
    fs: {
      // The library passes over a folder that it cannot list, and says nothing.
      readdir: (path, options, done) =>
        readdir(path, options, (error, entries) => {
          if (error && error.code !== 'ENOENT' && error.code !== 'ENOTDIR') {
            unlisted.push({ folder: path, error });
          }
          done(error, entries);
        }),
    },
  });
  return { paths, unlisted };
}
