// Turns an error into a sentence that names the file and the cause.
import * as l10n from '@vscode/l10n';
import { Refusal } from '../bmp/base';
import { systemWords } from '../node/systemErrors';

export type FileAction = 'read' | 'written';

/** A sentence for any error, even a bug: one file must not cost `check` its report on the others. */
export function causeOf(error: unknown, action: FileAction): string {
  if (error instanceof Refusal) return error.message;
  const words = systemWords(error);
  if (!words) return l10n.t('The work failed unexpectedly. {0}', String(error));
  return action === 'read'
    ? l10n.t('The file cannot be read: {0}.', words)
    : l10n.t('The file cannot be written: {0}.', words);
}

/** A refusal that already starts with the name of its file. */
class NamedRefusal extends Refusal {}

export const refusalAbout = (name: string, cause: string): Refusal => new NamedRefusal(`${name}: ${cause}`);

export const namedFailure = (name: string, action: FileAction, error: unknown): Refusal =>
  error instanceof NamedRefusal ? error : refusalAbout(name, causeOf(error, action));

/** Runs work on a file, and puts the file's name before any reason why it could not be done. */
export async function naming<Result>(
  name: string,
  action: FileAction,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw namedFailure(name, action, error);
  }
}
