// The two ways to ask the system for a file's bytes.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { open, stat } from 'node:fs/promises';

type NowOrLater<Result> = Result | Promise<Result>;

export interface OpenFile {
  stat(): NowOrLater<Stats>;
  /** Gives the number of bytes read. */
  read(buffer: Uint8Array, offset: number): NowOrLater<number>;
  close(): NowOrLater<void>;
}

export interface FileCalls {
  stat(path: string): NowOrLater<Stats>;
  open(path: string): NowOrLater<OpenFile>;
}

/** For a thread that others share, which a slow disk must not hold up. */
export const ON_ANOTHER_THREAD: FileCalls = {
  stat: (path) => stat(path),
  async open(path) {
    const handle = await open(path, 'r');
    return {
      stat: () => handle.stat(),
      read: async (buffer, offset) => (await handle.read(buffer, 0, buffer.length, offset)).bytesRead,
      close: () => handle.close(),
    };
  },
};

/** For a program with nothing else to do. Most calls take far less time than a turn on another thread. */
export const BLOCKING: FileCalls = {
  stat: (path) => statSync(path),
  open(path) {
    const fd = openSync(path, 'r');
    return {
      stat: () => fstatSync(fd),
      read: (buffer, offset) => readSync(fd, buffer, 0, buffer.length, offset),
      close: () => closeSync(fd),
    };
  },
};
