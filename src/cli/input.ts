// Opens a file that a command reads, or standard input.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isatty } from 'node:tty';
import * as l10n from '@vscode/l10n';
import { bytesSource, fileSize, Refusal } from '../bmp/base';
import type { ByteSource } from '../bmp/base';
import { BLOCKING } from '../node/fileCalls';
import { FileSource } from '../node/fileSource';
import { isLocked } from '../node/locks';
import { naming } from './failures';

/** In place of a file's name: standard input, or standard output. */
export const STANDARD_STREAM = '-';

export const STANDARD_INPUT_FD = 0;

/** A pipe cannot be read in ranges, so it is held in memory. */
const MOST_PIPED_BYTES = 2 ** 30;

/** Up to this size reading the whole file at once costs less than opening it for ranges. */
const SMALL_FILE_BYTES = 2 ** 17;

/** Not a Buffer, whose `slice` does not copy. */
const sourceOver = ({ buffer, byteOffset, length }: Buffer): ByteSource =>
  bytesSource(new Uint8Array(buffer, byteOffset, length));

/** What messages call an input. */
export const inputName = (path: string): string =>
  path === STANDARD_STREAM ? l10n.t('standard input') : path;

/** For those who judge a file by its name. Standard input has none. */
export const fileNameOf = (path: string): string | undefined =>
  path === STANDARD_STREAM ? undefined : basename(path);

async function readStandardInput(): Promise<ByteSource> {
  if (isatty(STANDARD_INPUT_FD)) throw new Refusal(l10n.t('It is a terminal. Pipe a file in, or name one.'));
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of process.stdin as AsyncIterable<Buffer>) {
    length += piece.length;
    if (length > MOST_PIPED_BYTES) {
      throw new Refusal(l10n.t('It has more than {0}. Save it to a file first.', fileSize(MOST_PIPED_BYTES)));
    }
    pieces.push(piece);
  }
  return sourceOver(Buffer.concat(pieces));
}

/** Undefined for a file that needs a `FileSource`: to read it in ranges, to wait for it, or to refuse it. */
function readSmallFile(path: string): ByteSource | undefined {
  try {
    const status = statSync(path);
    return status.isFile() && status.size <= SMALL_FILE_BYTES ? sourceOver(readFileSync(path)) : undefined;
  } catch (error) {
    if (isLocked(error)) return undefined;
    throw error;
  }
}

let standardInput: Promise<ByteSource> | undefined;

/** Closes the file afterwards, so that thousands can be read in a row. */
export async function withSource<Result>(
  path: string,
  work: (source: ByteSource) => Promise<Result>,
): Promise<Result> {
  if (path === STANDARD_STREAM) return work(await (standardInput ??= readStandardInput()));
  const small = readSmallFile(path);
  if (small) return work(small);
  const source = await FileSource.open(path, { calls: BLOCKING });
  try {
    return await work(source);
  } finally {
    await source.close();
  }
}

/** As `withSource`, with the input's name before any reason why the work could not be done. */
export const withInput = <Result>(
  path: string,
  work: (source: ByteSource) => Promise<Result>,
): Promise<Result> => naming(inputName(path), 'read', () => withSource(path, work));
