// Whether two paths lead to one file. Inode numbers alone cannot say: some network and removable
// drives make up a new one each time, and others give every file 0.
import type { BigIntStats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { codeOf, unlessAbsent } from './systemErrors';

export const haveSameInode = (a: BigIntStats, b: BigIntStats): boolean =>
  a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;

/** With every link followed, where the drive can tell: on Windows, some RAM disks and virtual drives cannot. */
export async function realPathOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (['EISDIR', 'ENOSYS', 'UNKNOWN'].includes(codeOf(error))) return resolve(path);
    throw error;
  }
}

/** What is left of a name on a drive that ignores case, and how accents are encoded. */
export const folded = (name: string): string => name.normalize().toLowerCase();

/** Two spellings of a name that both exist are one file, unless their folder lists both. */
async function areSpellingsOfOne(a: string, b: string): Promise<boolean> {
  if (a === b) return true;
  if (folded(a) !== folded(b)) return false;
  if (dirname(a) === a) return true;
  if (basename(a) !== basename(b)) {
    const names = await readdir(dirname(a));
    if (names.includes(basename(a)) && names.includes(basename(b))) return false;
  }
  return areSpellingsOfOne(dirname(a), dirname(b));
}

export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((path) => unlessAbsent(stat(path, { bigint: true }))));
  if (!a || !b) return false;
  return haveSameInode(a, b) || areSpellingsOfOne(await realPathOf(first), await realPathOf(second));
}
