// A broken file has two pictures: the one that was meant, and the one that was written.
import * as l10n from '@vscode/l10n';
import type * as vscode from 'vscode';
import { amountOf, Cancelled, Refusal } from '../../bmp/base';
import type { Task } from '../../bmp/base';
import type { Reading } from '../../bmp/diagnose';
import { hasOverrides, isPngOrJpeg } from '../document/revision';
import { nameOf } from '../fileAccess';
import type { CommandContext } from './context';
import { pickAgain } from './pickAgain';
import { withProgress } from './progressBar';
import { revisionOf, shownPicture } from './shownPicture';
import type { ChosenPicture } from './shownPicture';

interface Versions {
  readonly written: ChosenPicture;
  readonly meant: ChosenPicture;
  /** Present where the two differ. */
  readonly repair?: Reading;
  /** Why there is no picture as written. */
  readonly obstacle?: string;
}

const LIKELIEST_READING = { index: 0, scanned: true };

const onlyVersion = (picture: ChosenPicture): Versions => ({ written: picture, meant: picture });

async function versionsOf(context: CommandContext, shown: ChosenPicture, task: Task): Promise<Versions> {
  const { uri, view } = shown;
  const revision = revisionOf(context, uri);
  const writtenView = { ...view, reading: undefined };
  const bitmap = await revision.bitmap(writtenView);
  // Whoever has set the layout by hand has already said what was meant.
  if (hasOverrides(view) || bitmap.file.container === 'raw' || isPngOrJpeg(bitmap)) return onlyVersion(shown);

  const reading = view.reading ?? LIKELIEST_READING;
  const repair = (await revision.diagnose(reading.scanned, task)).readings.at(reading.index);
  const obstacle = bitmap.obstacle(view.picture)?.message;
  if (obstacle !== undefined && !repair) throw new Refusal(obstacle);
  if (obstacle === undefined && !repair?.altersPicture) return onlyVersion(shown);
  return {
    written: { ...shown, view: writtenView },
    meant: { ...shown, view: { ...view, reading } },
    repair,
    obstacle,
  };
}

async function versionsOfEach(context: CommandContext, shown: readonly ChosenPicture[]): Promise<Versions[]> {
  if (shown.length === 1) {
    return [await withProgress(l10n.t('Checking the file'), (task) => versionsOf(context, shown[0], task))];
  }
  return withProgress(l10n.t('Checking {0}', amountOf.files(shown.length)), async (_, progress) => {
    const all: Versions[] = [];
    for (const [place, picture] of shown.entries()) {
      const { task } = progress.part(place, shown.length, nameOf(picture.uri));
      all.push(
        await versionsOf(context, picture, task).catch((error: unknown) => {
          if (error instanceof Cancelled) throw error;
          // One bad file does not stop the others. It fails again, and is reported, when its turn comes.
          return onlyVersion(picture);
        }),
      );
    }
    return all;
  });
}

async function askWhich(
  memory: vscode.Memento,
  broken: readonly Versions[],
): Promise<'meant' | 'written' | undefined> {
  const only = broken.length === 1 ? broken[0] : undefined;
  const meant = {
    version: 'meant',
    label: l10n.t('As meant'),
    description: l10n.t('The picture with the mistake undone'),
    detail: only?.repair && [only.repair.label, ...only.repair.losses].join(' · '),
  } as const;
  const written = {
    version: 'written',
    label: l10n.t('As written'),
    description: l10n.t('The picture that the headers describe, with the mistake in it'),
  } as const;
  const title = only
    ? l10n.t('{0} is broken. Which picture do you want?', nameOf(only.written.uri))
    : l10n.t('{0} are broken. Which pictures do you want?', amountOf.files(broken.length));
  const items = broken.every(({ obstacle }) => obstacle !== undefined) ? [meant] : [meant, written];
  return (await pickAgain<typeof meant | typeof written>(memory, 'meantOrWritten', items, title))?.version;
}

/** Asks once, and only where it makes a difference. Gives undefined where the user backs out. */
export async function choosePictures(
  context: CommandContext,
  uris: readonly vscode.Uri[],
): Promise<ChosenPicture[] | undefined> {
  const all = await versionsOfEach(
    context,
    uris.map((uri) => shownPicture(context, uri)),
  );
  const broken = all.filter(({ repair }) => repair);
  const version = broken.length === 0 ? 'written' : await askWhich(context.memory, broken);
  return version && all.map((versions) => versions[version]);
}
