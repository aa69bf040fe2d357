// Finds the files that an argument means. cmd and PowerShell hand patterns over as they were typed.
import { lstat, stat } from 'node:fs/promises';
import { extname, join, relative, resolve, sep } from 'node:path';
import * as l10n from '@vscode/l10n';
import { grouped, sentences } from '../bmp/base';
import { systemWords } from '../node/systemErrors';
import { refusalAbout } from './failures';
import { STANDARD_STREAM } from './input';

export interface Found {
  readonly path: string;
  /** Why there is nothing to read here: a pattern without a match, or a folder that cannot be listed. */
  readonly failure?: string;
  /** The pattern or folder that led here, unless the argument itself named the file. */
  readonly foundBy?: string;
}

export const BITMAP_EXTENSIONS = ['.bmp', '.dib', '.rle'];
export const PICTURE_EXTENSIONS = [...BITMAP_EXTENSIONS, '.png', '.jpg', '.jpeg'];
export const RAW_EXTENSIONS = ['.bin', '.raw', '.dat', '.data', '.rgb', '.rgb565', '.yuv'];

const WILDCARD = /[*?]|\[.+\]|\{.*(,|\.\.).*\}/;
const isWindows = process.platform === 'win32';

/** Windows takes the end of "my folder\" for an escaped quote. No name there can hold a quote. */
export const asMeant = (argument: string): string => (isWindows ? argument.replace(/"$/, '\\') : argument);

// What cannot be looked at is taken for a plain file. Opening it then reports the cause.
const exists = (path: string): Promise<boolean> => lstat(path).then(Boolean, () => false);
const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (status) => status.isDirectory(),
    () => false,
  );

/** A leading folder that exists is no pattern, even if it is called "icons [old]". */
async function splitAtPattern(argument: string): Promise<{ folder: string; pattern: string }> {
  const slashed = isWindows ? argument.replaceAll('\\', '/') : argument;
  let start = (isWindows ? /^[a-z]:/i.exec(argument)?.[0].length : undefined) ?? 0;
  for (const { index } of slashed.matchAll(/\//g)) {
    if (await isFolder(argument.slice(0, index + 1))) start = index + 1;
  }
  return { folder: argument.slice(0, start), pattern: slashed.slice(start) };
}

async function match(pattern: string, folder: string): Promise<Found[]> {
  const { matchPattern } = await import('./libraries/patterns');
  const { paths, unlisted } = await matchPattern(pattern, resolve(folder));
  // "D:" is that drive's current folder, and a separator would make it the root.
  const within = (path: string): string =>
    isWindows && /^[a-z]:$/i.test(folder) ? folder + path : join(folder, path);
  return [
    ...paths.map((path) => ({ path: within(path) })),
    ...unlisted.map(({ folder: path, error }) => ({
      path: within(relative(resolve(folder), path)),
      failure: l10n.t('The folder cannot be searched: {0}.', systemWords(error) ?? String(error)),
    })),
  ];
}

async function searchFolder(folder: string, extensions: readonly string[]): Promise<Found[]> {
  return (await match('**/*', folder)).filter(
    ({ path, failure }) =>
      failure !== undefined || (!path.endsWith(sep) && extensions.includes(extname(path).toLowerCase())),
  );
}

/** A folder among the matches is searched, as it is when a shell has expanded the pattern. */
async function searchPattern(argument: string, extensions: readonly string[]): Promise<Found[]> {
  const { folder, pattern } = await splitAtPattern(argument);
  const byPath = new Map<string, Found>();
  for (const matched of await match(pattern, folder)) {
    const isSearched = matched.failure === undefined && matched.path.endsWith(sep);
    for (const found of isSearched ? await searchFolder(matched.path, extensions) : [matched]) {
      byPath.set(found.path, found);
    }
  }
  return [...byPath.values()];
}

/** frame2 comes before frame10, in the same order on every system. */
function inOrder(found: readonly Found[]): Found[] {
  const collator = new Intl.Collator('en', { numeric: true });
  const keyOf = ({ path }: Found): string => path.replaceAll(sep, '/');
  return found.toSorted((a, b) => collator.compare(keyOf(a), keyOf(b)));
}

async function findFor(argument: string, extensions: readonly string[]): Promise<Found[]> {
  const path = asMeant(argument);
  if (path === STANDARD_STREAM) return [{ path }];
  const orElse = (found: readonly Found[], failure: string): Found[] =>
    (found.length > 0 ? inOrder(found) : [{ path, failure }]).map((each) => ({ ...each, foundBy: path }));
  if (await isFolder(path)) {
    const failure = l10n.t('The folder holds no file whose name ends in one of {0}.', extensions.join(', '));
    return orElse(await searchFolder(path, extensions), failure);
  }
  if (!WILDCARD.test(path) || (await exists(path))) return [{ path }];
  return orElse(
    await searchPattern(path, extensions),
    l10n.t('No file has this name or matches this pattern.'),
  );
}

/** In the order of the arguments. A folder is searched, to any depth, for files with these extensions. */
export async function findFiles(given: readonly string[], extensions: readonly string[]): Promise<Found[]> {
  const found: Found[][] = [];
  for (const argument of given) found.push(await findFor(argument, extensions));
  return found.flat();
}

/** For a command that reads one file: a pattern must match just one. `advice` is for where it matches more. */
export async function findOneFile(argument: string, advice = l10n.t('Name one of them.')): Promise<string> {
  if (argument !== STANDARD_STREAM && (await isFolder(argument))) {
    throw refusalAbout(argument, l10n.t('This is a folder, not a file.'));
  }
  const found = await findFor(argument, PICTURE_EXTENSIONS);
  for (const { path, failure } of found) if (failure !== undefined) throw refusalAbout(path, failure);
  if (found.length > 1) {
    throw refusalAbout(
      argument,
      sentences(l10n.t('The pattern matches {0} files.', grouped(found.length)), advice),
    );
  }
  return found[0].path;
}

/** Whether the person asked for a number of files, however many there turned out to be. */
export const isMany = (found: readonly Found[]): boolean =>
  found.length > 1 || found.some(({ foundBy }) => foundBy !== undefined);
