import { causeOf, refusalAbout } from './failures';
import { warn } from './output';
import { withProgress } from './progress';
import type { Found } from './search';
import { reportStatus, STATUS } from './status';

/** A file that fails is reported, and does not stop the rest. Gives the number that did not fail. */
export async function eachFile<File extends Found>(
  files: readonly File[],
  work: (file: File) => Promise<void>,
): Promise<number> {
  let done = 0;
  for (const file of withProgress(files)) {
    try {
      if (file.failure !== undefined) throw refusalAbout(file.path, file.failure);
      await work(file);
      done++;
    } catch (error) {
      warn(causeOf(error, 'read'));
      reportStatus(STATUS.couldNotRun);
    }
  }
  return done;
}
