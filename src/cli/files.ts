// The files that a command names.
import { lstat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';
import { Refusal, Task } from '../bmp/base';
import type { ByteSource } from '../bmp/base';
import { Bitmap } from '../bmp/inspect';
import { FileSource } from '../node/fileSource';
import { isSameFile, writeWhole } from '../node/writeWhole';

export interface Destination {
  readonly input: string;
  readonly output: string;
  readonly force?: boolean;
}

/** A sentence for any error, even a bug: one file must not cost `check` its report on the others. */
export function causeOf(error: unknown, action: 'read' | 'written'): string {
  if (error instanceof Refusal) return error.message;
  const words = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return words ? `The file cannot be ${action}: ${words}.` : `The work failed unexpectedly. ${String(error)}`;
}

async function naming<Result>(
  path: string,
  action: 'read' | 'written',
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Refusal(`${path}: ${causeOf(error, action)}`);
  }
}

/** Runs work that reads a file, and puts the file's name before any reason why it could not. */
export const whileReading = <Result>(path: string, work: () => Promise<Result>): Promise<Result> =>
  naming(path, 'read', work);

export const openBitmap = (path: string): Promise<Bitmap> =>
  whileReading(path, async () => Bitmap.open(await FileSource.open(path)));

export async function requireFreeOutput({ input, output, force }: Destination): Promise<void> {
  if (await isSameFile(input, output)) {
    throw new Refusal(`${output}: This is the input, which is never overwritten. Name another output.`);
  }
  if (!force && (await lstat(output).catch(() => undefined))) {
    throw new Refusal(`${output}: The file exists. Add --force to replace it.`);
  }
}

export async function writeOutput(destination: Destination, content: ByteSource): Promise<void> {
  // Commands ask before they start, to fail early. A file may have appeared since.
  await requireFreeOutput(destination);
  await naming(destination.output, 'written', () => writeWhole(destination.output, content, new Task()));
}
