// What the operating system's errors mean.
import { getSystemErrorMap } from 'node:util';
import * as l10n from '@vscode/l10n';

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

/** Node has its words in English only. These are the ones that people meet. */
const COMMON_CAUSES: Readonly<Partial<Record<string, string>>> = {
  ENOENT: l10n.t('no such file or directory'),
  EACCES: l10n.t('permission denied'),
  EPERM: l10n.t('operation not permitted'),
  ENOSPC: l10n.t('no space left on device'),
  EROFS: l10n.t('read-only file system'),
};

/** Such as "no space left on device", where the error is the system's. */
export const systemWords = (error: unknown): string | undefined =>
  COMMON_CAUSES[codeOf(error)] ??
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
