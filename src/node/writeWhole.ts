// Writes a new file whole or not at all.
import { randomBytes } from 'node:crypto';
import { lstat, open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { chunksOf, Refusal } from '../bmp/base';
import type { ByteSource, Task } from '../bmp/base';

/** Whether two paths lead to one file, through links or differences of case too. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all(
    [first, second].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** Replaces any file at `path`: the caller has asked the user. */
export async function writeWhole(path: string, content: ByteSource, task: Task): Promise<void> {
  const existing = await lstat(path).catch(() => undefined);
  if (existing && !existing.isFile() && !existing.isSymbolicLink()) {
    throw new Refusal('The output is a folder or a device, not a file.');
  }
  const temporary = join(dirname(path), `.bmp-inspector-${randomBytes(6).toString('hex')}.tmp`);
  const handle = await open(temporary, 'wx');
  try {
    try {
      for await (const { bytes } of chunksOf(content, task)) await handle.writeFile(bytes);
    } finally {
      await handle.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
