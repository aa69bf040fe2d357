// One line at the foot of a terminal, which is wiped before anything else is printed.
import { isatty } from 'node:tty';
import * as l10n from '@vscode/l10n';
import { grouped } from '../bmp/base';

const STANDARD_ERROR_FD = 2;
const WIPE_LINE = '\r\x1b[K';

const canRedraw = isatty(STANDARD_ERROR_FD) && process.env.TERM !== 'dumb';
let isShown = false;

export function wipeProgress(): void {
  if (isShown) process.stderr.write(WIPE_LINE);
  isShown = false;
}

/** Gives each file in turn, and shows how far the work has come. */
export function* withProgress<File>(files: readonly File[]): Generator<File> {
  try {
    for (const [done, file] of files.entries()) {
      isShown = canRedraw && files.length > 1;
      if (isShown)
        process.stderr.write(
          WIPE_LINE + l10n.t('File {0} of {1}…', grouped(done + 1), grouped(files.length)),
        );
      yield file;
    }
  } finally {
    wipeProgress();
  }
}
