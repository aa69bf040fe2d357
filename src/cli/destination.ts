// Where a command writes: a file, or standard output.
import { fstatSync } from 'node:fs';
import { lstat, stat } from 'node:fs/promises';
import { isatty } from 'node:tty';
import * as l10n from '@vscode/l10n';
import { Refusal, Task } from '../bmp/base';
import { haveSameInode, isSameFile } from '../node/sameFile';
import { unlessAbsent } from '../node/systemErrors';
import { piecesOf, requirePlainOutput, writeWhole } from '../node/writeWhole';
import type { FileContent } from '../node/writeWhole';
import { namedFailure, naming } from './failures';
import { inputName, STANDARD_INPUT_FD, STANDARD_STREAM } from './input';
import { tidyingOnInterrupt } from './interruption';
import { print, printAside } from './output';
import type { Line } from './output';

export interface OutputDestination {
  readonly input: string;
  readonly output: string;
  readonly force?: boolean;
  /** Only text may go to a terminal. */
  readonly isText?: boolean;
}

/** What messages call an output. */
export const outputName = (path: string): string =>
  path === STANDARD_STREAM ? l10n.t('standard output') : path;

async function isTheInput({ input, output }: OutputDestination): Promise<boolean> {
  if (input !== STANDARD_STREAM) return isSameFile(input, output);
  const existing = await unlessAbsent(stat(output, { bigint: true }));
  return existing !== undefined && haveSameInode(existing, fstatSync(STANDARD_INPUT_FD, { bigint: true }));
}

async function requireFreeFile(destination: OutputDestination): Promise<void> {
  await requirePlainOutput(destination.output);
  if (!(await unlessAbsent(lstat(destination.output)))) return;
  if (await isTheInput(destination)) {
    throw new Refusal(l10n.t('This is the input, which is never overwritten. Name another output.'));
  }
  if (!destination.force) throw new Refusal(l10n.t('The file exists. Add --force to replace it.'));
}

/** Commands ask before they start, to fail early. */
export async function requireFreeOutput(destination: OutputDestination): Promise<void> {
  const { output, isText } = destination;
  if (output !== STANDARD_STREAM) await naming(output, 'written', () => requireFreeFile(destination));
  else if (!isText && isatty(process.stdout.fd)) {
    throw new Refusal(
      l10n.t('Binary output would garble the terminal. Pipe it, redirect it, or name a file.'),
    );
  }
}

/** The input is still being read while the output is written, and answers for its own failures. */
async function* blamingInput(input: string, content: FileContent, task: Task): AsyncGenerator<Uint8Array> {
  try {
    yield* piecesOf(content, task);
  } catch (error) {
    throw namedFailure(inputName(input), 'read', error);
  }
}

/** Undefined where the stream failed, which `watchOutputs` reports. */
async function writeStandardOutput(content: FileContent): Promise<number | undefined> {
  let length = 0;
  for await (const bytes of piecesOf(content, new Task())) {
    if (await new Promise((resolve) => process.stdout.write(bytes, resolve))) return undefined;
    length += bytes.length;
  }
  return length;
}

/** Then prints `report`, to standard error where the content has taken standard output. */
export async function writeOutput(
  destination: OutputDestination,
  content: FileContent,
  report: (length: number) => readonly Line[],
): Promise<void> {
  const { input, output } = destination;
  if (output === STANDARD_STREAM) {
    const length = await writeStandardOutput(content);
    if (length !== undefined) printAside(report(length));
    return;
  }
  // A file may have appeared since the command began.
  const lastCheck = (): Promise<void> => requireFreeFile(destination);
  const length = await naming(output, 'written', () =>
    tidyingOnInterrupt((task) => writeWhole(output, blamingInput(input, content, task), task, lastCheck)),
  );
  print(report(length));
}
