// A local file as a byte source.
import { open, stat } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { Refusal } from '../bmp/base';
import type { ByteSource } from '../bmp/base';

/** An idle open handle can hinder the user's own program on Windows. */
const IDLE_MS = 250;

export class FileSource implements ByteSource {
  private handle?: Promise<FileHandle>;
  private readsUnderWay = 0;
  private readonly idleTimer = setTimeout(() => this.closeIfIdle(), IDLE_MS).unref();

  private constructor(
    private readonly path: string,
    readonly length: number,
  ) {}

  static async open(path: string): Promise<FileSource> {
    const status = await stat(path);
    if (status.isDirectory()) throw new Refusal('This is a folder, not a file.');
    if (!status.isFile()) throw new Refusal('This is a pipe or a device. Save its content to a file first.');
    return new FileSource(path, status.size);
  }

  async read(offset: number, length: number, scratch?: Uint8Array): Promise<Uint8Array> {
    const wanted = Math.max(0, Math.min(length, this.length - offset));
    const buffer = scratch && scratch.length >= wanted ? scratch : new Uint8Array(wanted);
    let filled = 0;
    this.readsUnderWay++;
    try {
      while (filled < wanted) {
        const handle = await (this.handle ??= open(this.path, 'r'));
        const { bytesRead } = await handle.read(buffer, filled, wanted - filled, offset + filled);
        if (bytesRead === 0) throw new Refusal('The file became shorter while it was being read.');
        filled += bytesRead;
      }
      return buffer.subarray(0, filled);
    } finally {
      this.readsUnderWay--;
      this.idleTimer.refresh();
    }
  }

  private closeIfIdle(): void {
    if (this.readsUnderWay > 0) return;
    this.handle?.then((handle) => handle.close()).catch(() => undefined);
    this.handle = undefined;
  }
}
