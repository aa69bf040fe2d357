// Converts pictures and saves them: one under a name that is asked for, or many in a folder.
import * as l10n from '@vscode/l10n';
import { convertPicture } from '../../bmp/write';
import type { Adjustments, PictureWriter } from '../../bmp/write';
import type { CommandContext } from './context';
import { saveManyFiles } from './saveManyFiles';
import { saveNewFile, stemOf } from './saveNewFile';
import type { SavePlan } from './saveNewFile';
import { artworkOf, revisionOf } from './shownPicture';
import type { ChosenPicture } from './shownPicture';

export interface Recipe {
  readonly extension: string;
  /** Tells a lone output from its original. Many go to another folder, and keep their names. */
  readonly tag?: string;
  /** `stem` is the output's name less its extension. */
  readonly writer: (stem: string) => PictureWriter;
  readonly adjustments?: Adjustments;
  /** The writer chooses the format, so the user is told which. */
  readonly namesFormat?: boolean;
}

export function saveConverted(
  context: CommandContext,
  pictures: readonly ChosenPicture[],
  { extension, tag, writer, adjustments = {}, namesFormat }: Recipe,
): Promise<void> {
  const isLone = pictures.length === 1;
  const plans = pictures.map((picture): SavePlan => ({
    original: picture.uri,
    ending: isLone && tag ? `-${tag}${extension}` : extension,
    async make(task, name) {
      const artwork = await artworkOf(revisionOf(context, picture.uri), picture, task);
      const { pieces, format, notes } = await convertPicture(
        artwork,
        adjustments,
        writer(stemOf(name)),
        task,
      );
      const chosen = namesFormat && isLone ? [l10n.t('Its format is {0}.', format)] : [];
      return { content: pieces, notes: [...chosen, ...notes] };
    },
  }));
  return isLone ? saveNewFile(context, plans[0]) : saveManyFiles(context, plans);
}
