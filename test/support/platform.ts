// What the system that runs the tests can do.
import { execFileSync } from 'node:child_process';
import { lstatSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const isWindows = process.platform === 'win32';
export const isWine = Boolean(process.env.BMP_INSPECTOR_WINE);

/** `it`, or a visibly skipped test. */
export const itIf = (condition) => (condition ? it : it.skip);
export const describeIf = (condition) => (condition ? describe : describe.skip);

/** Windows allows it only in developer mode, and Wine reports success without making one. */
export function canMakeLinks() {
  const folder = mkdtempSync(join(tmpdir(), 'bmp-inspector-'));
  try {
    symlinkSync('target', join(folder, 'link'), 'file');
    return lstatSync(join(folder, 'link')).isSymbolicLink();
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const makePipe = (path) => execFileSync('mkfifo', [path]);

/** libuv's flag for opening a file on Windows and sharing it with nobody, as .NET and fopen_s do. */
export const EXCLUSIVELY = 0x10000000;
