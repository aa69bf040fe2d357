// Turns an error into a sentence that names the file and the cause.
import { Refusal } from '../bmp/base';
import { systemWords } from '../node/systemErrors';

export type FileAction = 'read' | 'written';

/** A sentence for any error, even a bug: one file must not cost `check` its report on the others. */
export function causeOf(error: unknown, action: FileAction): string {
  if (error instanceof Refusal) return error.message;
  const words = systemWords(error);
  return words ? `The file cannot be ${action}: ${words}.` : `The work failed unexpectedly. ${String(error)}`;
}

/** A refusal that already starts with the name of its file. */
class NamedRefusal extends Refusal {}

export const refusalAbout = (name: string, cause: string): Refusal => new NamedRefusal(`${name}: ${cause}`);

/** Runs work on a file, and puts the file's name before any reason why it could not be done. */
export async function naming<Result>(
  name: string,
  action: FileAction,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof NamedRefusal ? error : refusalAbout(name, causeOf(error, action));
  }
}
