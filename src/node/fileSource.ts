// A local file as a byte source.
import * as l10n from '@vscode/l10n';
import { Refusal } from '../bmp/base';
import type { ByteSource } from '../bmp/base';
import { ON_ANOTHER_THREAD } from './fileCalls';
import type { FileCalls, OpenFile } from './fileCalls';
import { isLocked, patiently } from './locks';

/** On Windows an open handle keeps out any program that asks for the file to itself. */
const IDLE_MS = 50;

export interface FileOptions {
  /** Hears when a few seconds of waiting for a locked file were not enough. */
  readonly onLocked?: () => void;
  readonly calls?: FileCalls;
}

export class FileSource implements ByteSource {
  private handle?: Promise<OpenFile>;
  private readsUnderWay = 0;
  private closeFailure?: { readonly error: unknown };
  private readonly idleTimer = setTimeout(() => this.closeIfIdle(), IDLE_MS).unref();

  private constructor(
    private readonly path: string,
    readonly length: number,
    handle: OpenFile,
    private readonly calls: FileCalls,
    private readonly onLocked?: () => void,
  ) {
    this.handle = Promise.resolve(handle);
  }

  /** Opening and reading wait a few seconds for a locked file. */
  static async open(
    path: string,
    { onLocked, calls = ON_ANOTHER_THREAD }: FileOptions = {},
  ): Promise<FileSource> {
    const handle = await despiteLocks(async () => {
      // Opening a pipe would wait for its writer.
      const status = await calls.stat(path);
      if (status.isDirectory()) throw new Refusal(l10n.t('This is a folder, not a file.'));
      if (!status.isFile())
        throw new Refusal(l10n.t('This is a pipe or a device. Save its content to a file first.'));
      return calls.open(path);
    }, onLocked);
    try {
      // Only now, since the file may have grown while it was locked.
      return new FileSource(path, (await handle.stat()).size, handle, calls, onLocked);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  async read(offset: number, length: number, scratch?: Uint8Array): Promise<Uint8Array> {
    const wanted = Math.max(0, Math.min(length, this.length - offset));
    const buffer = scratch && scratch.length >= wanted ? scratch : new Uint8Array(wanted);
    let filled = 0;
    this.readsUnderWay++;
    try {
      this.throwCloseFailure();
      while (filled < wanted) {
        const bytesRead = await despiteLocks(
          async () => (await this.opened()).read(buffer.subarray(filled, wanted), offset + filled),
          this.onLocked,
        );
        if (bytesRead === 0) throw new Refusal(l10n.t('The file became shorter while it was being read.'));
        filled += bytesRead;
      }
      return buffer.subarray(0, filled);
    } finally {
      this.readsUnderWay--;
      this.idleTimer.refresh();
    }
  }

  /** Lets go of the file now, and not when it falls idle. A later read opens it again. */
  async close(): Promise<void> {
    const { handle } = this;
    this.handle = undefined;
    await (await handle)?.close();
  }

  private opened(): Promise<OpenFile> {
    const reopen = async (): Promise<OpenFile> => this.calls.open(this.path);
    return (this.handle ??= reopen().catch((error: unknown) => {
      this.handle = undefined;
      throw error;
    }));
  }

  /** Nobody waits on this, so the next reader hears of a failure. */
  private closeIfIdle(): void {
    if (this.readsUnderWay > 0) return;
    this.close().catch((error: unknown) => (this.closeFailure = { error }));
  }

  private throwCloseFailure(): void {
    const failure = this.closeFailure;
    this.closeFailure = undefined;
    if (failure) throw failure.error;
  }
}

async function despiteLocks<Result>(attempt: () => Promise<Result>, onLocked?: () => void): Promise<Result> {
  try {
    return await patiently(attempt, isLocked);
  } catch (error) {
    if (!isLocked(error)) throw error;
    onLocked?.();
    throw new Refusal(
      l10n.t('Another program has locked the file. It can be read once that program closes it.'),
    );
  }
}
