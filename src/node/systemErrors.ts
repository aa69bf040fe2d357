// What the operating system's errors mean.
import { getSystemErrorMap } from 'node:util';

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** The system's own words, such as "no space left on device", where the error is the system's. */
export const systemWords = (error: unknown): string | undefined =>
  getSystemErrorMap().get((error as NodeJS.ErrnoException | undefined)?.errno ?? 0)?.[1];

/** Undefined where there is no such file. Any other failure is thrown. */
export async function unlessAbsent<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error))) return undefined;
    throw error;
  }
}
