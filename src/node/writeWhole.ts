// Writes a file whole or not at all.
import { rmSync } from 'node:fs';
import { lstat, open, readlink, rename, rm, stat } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import * as l10n from '@vscode/l10n';
import { chunksOf, Refusal } from '../bmp/base';
import type { ByteSource, Task } from '../bmp/base';
import { mayBeInUse, patiently } from './locks';
import { realPathOf } from './sameFile';
import { codeOf, unlessAbsent } from './systemErrors';
import { objectionOfWindows } from './windowsNames';

/** A piece need only stay valid until the next is asked for. */
export type FileContent = ByteSource | AsyncIterable<Uint8Array>;

export async function* piecesOf(content: FileContent, task: Task): AsyncGenerator<Uint8Array> {
  if (Symbol.asyncIterator in content) {
    for await (const bytes of content) {
      await task.pause();
      yield bytes;
    }
  } else {
    for await (const { bytes } of chunksOf(content, task)) yield bytes;
  }
}

/** Refuses a path that is, or leads to, anything but a plain file. Gives that file's mode, if there is one. */
export async function requirePlainOutput(path: string): Promise<number | undefined> {
  const objection = process.platform === 'win32' ? objectionOfWindows(path) : undefined;
  if (objection) throw new Refusal(objection);
  const existing = await unlessAbsent(stat(path));
  if (existing?.isDirectory()) throw new Refusal(l10n.t('The output is a folder, not a file.'));
  if (existing?.isFile() === false)
    throw new Refusal(l10n.t('The output is a pipe or a device, not a file.'));
  return existing?.mode;
}

/** Where a chain of links ends, whether or not there is a file there yet. */
async function endOfLinks(path: string): Promise<string> {
  if (!(await unlessAbsent(lstat(path)))?.isSymbolicLink()) return path;
  const real = await unlessAbsent(realPathOf(path));
  return real ?? endOfLinks(resolve(await realPathOf(dirname(path)), await readlink(path)));
}

async function fill(handle: FileHandle, content: FileContent, task: Task): Promise<number> {
  let length = 0;
  try {
    for await (const bytes of piecesOf(content, task)) {
      await handle.writeFile(bytes);
      length += bytes.length;
    }
    // Otherwise a power cut could leave the new name on an empty file. Some drives have no such call.
    await handle.sync().catch((error: unknown) => {
      if (!['EINVAL', 'ENOTSUP', 'ENOSYS'].includes(codeOf(error))) throw error;
    });
  } finally {
    await handle.close();
  }
  return length;
}

async function moveIntoPlace(temporary: string, target: string, task: Task): Promise<void> {
  try {
    await patiently(async () => {
      await task.pause();
      await rename(temporary, target);
    }, mayBeInUse);
  } catch (error) {
    if (!mayBeInUse(error)) throw error;
    throw new Refusal(
      l10n.t('The file is in use by another program, or is read-only. It is left as it was.'),
    );
  }
}

/**
 * Replaces any plain file at `path`, or at the end of a link there: the caller has asked the user.
 * `lastCheck` may still refuse, once the content is complete. Gives the number of bytes written.
 */
export async function writeWhole(
  path: string,
  content: FileContent,
  task: Task,
  lastCheck?: () => Promise<void>,
): Promise<number> {
  const mode = await requirePlainOutput(path);
  const target = await endOfLinks(path);
  const temporary = join(dirname(target), `.bmp-inspector-${crypto.randomUUID().slice(0, 8)}.tmp`);
  // The old file's mode, so that a private file stays private.
  const handle = await open(temporary, 'wx', mode === undefined ? undefined : mode & 0o777);
  const removeAtExit = (): void => rmSync(temporary, { force: true });
  process.once('exit', removeAtExit);
  try {
    const length = await fill(handle, content, task);
    await lastCheck?.();
    await moveIntoPlace(temporary, target, task);
    return length;
  } catch (error) {
    await patiently(() => rm(temporary, { force: true }), mayBeInUse);
    throw error;
  } finally {
    process.off('exit', removeAtExit);
  }
}
