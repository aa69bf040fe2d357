// Names the outputs of `convert IN... --out-dir DIR`, and refuses a plan in which one would destroy another file.
import { dirname, join, parse, resolve } from 'node:path';
import * as l10n from '@vscode/l10n';
import { Refusal } from '../../bmp/base';
import { folded, isSameFile, realPathOf } from '../../node/sameFile';
import { refusalAbout } from '../failures';
import { STANDARD_STREAM } from '../input';
import type { Found } from '../search';

export interface Conversion extends Found {
  readonly output: string;
}

/** What an earlier run wrote, where the output folder lies inside a folder that is searched. */
function isEarlierOutput({ path, foundBy }: Found, folder: string): boolean {
  const isOutputFolder = (other: string): boolean => resolve(other) === resolve(folder);
  return (
    foundBy !== undefined &&
    isOutputFolder(dirname(path)) &&
    !isOutputFolder(foundBy) &&
    !isOutputFolder(dirname(foundBy))
  );
}

/** Names that differ only in case count as one, since the folder may be on a memory card, or be copied to one. */
function requireDistinctOutputs(conversions: readonly Conversion[]): void {
  const inputOf = new Map<string, string>();
  for (const { path, output } of conversions) {
    const other = inputOf.get(folded(output));
    if (other !== undefined) {
      throw new Refusal(
        l10n.t('{0} and {1} would both be written to {2}, so nothing was converted.', other, path, output),
      );
    }
    inputOf.set(folded(output), path);
  }
}

async function requireInputsSpared(conversions: readonly Conversion[]): Promise<void> {
  // A path that cannot be followed is reported when its turn comes.
  const keyOf = async (path: string): Promise<string> =>
    folded(await realPathOf(path).catch(() => resolve(path)));
  const inputAt = new Map<string, string>();
  for (const { path } of conversions) inputAt.set(await keyOf(path), path);
  for (const { output } of conversions) {
    const input = inputAt.get(await keyOf(output));
    if (input !== undefined && (await isSameFile(input, output))) {
      throw refusalAbout(
        output,
        l10n.t('This is an input, which is never overwritten. Name another output folder.'),
      );
    }
  }
}

/** Each output has its input's name with another extension, and all go side by side in `folder`. */
export async function planConversions(
  found: readonly Found[],
  folder: string,
  extension: string,
): Promise<Conversion[]> {
  if (found.some(({ path }) => path === STANDARD_STREAM)) {
    throw new Refusal(l10n.t('Standard input has no name to give its output. Convert it without --out-dir.'));
  }
  const wanted = found.filter((file) => !isEarlierOutput(file, folder));
  // Patterns may overlap.
  const distinct = new Map((wanted.length > 0 ? wanted : found).map((file) => [resolve(file.path), file]));
  const conversions = [...distinct.values()].map((file) => ({
    ...file,
    output: join(folder, parse(file.path).name + extension),
  }));
  const readable = conversions.filter(({ failure }) => failure === undefined);
  requireDistinctOutputs(readable);
  await requireInputsSpared(readable);
  return conversions;
}
