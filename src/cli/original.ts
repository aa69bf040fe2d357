// The picture that a conversion starts from, and what the person should know about it.
import * as l10n from '@vscode/l10n';
import { Refusal } from '../bmp/base';
import type { ByteSource, Task } from '../bmp/base';
import { diagnose } from '../bmp/diagnose';
import type { RawLayout } from '../bmp/format';
import { Bitmap } from '../bmp/inspect';
import { loadArtwork } from '../bmp/write';
import type { Artwork } from '../bmp/write';
import { inputName } from './input';
import { PROGRAM, warnAbout } from './output';
import { warnOfUnusedProfile } from './profile';

/** What is wrong with a bitmap and where to turn, or undefined where it has no errors. */
async function adviceOn({ source, file }: Bitmap, task: Task): Promise<string | undefined> {
  if (file.container === 'foreign') return undefined;
  const { findings, readings } = await diagnose(source, task);
  const codes = new Set(findings.filter(({ severity }) => severity === 'error').map(({ code }) => code));
  if (codes.size === 0) return undefined;
  const next =
    readings.length > 0
      ? l10n.t('“{0}” writes the picture that was meant.', `${PROGRAM} repair`)
      : l10n.t('“{0}” says more.', `${PROGRAM} check`);
  return `${l10n.t('The file has errors ({0}).', [...codes].join(', '))} ${next}`;
}

async function pictureAsWritten(input: string, bitmap: Bitmap, task: Task): Promise<Artwork> {
  const advice = await adviceOn(bitmap, task);
  const artwork = await loadArtwork(bitmap, task).catch((error: unknown) => {
    throw advice && error instanceof Refusal ? new Refusal(`${error.message} ${advice}`) : error;
  });
  if (advice) warnAbout(inputName(input), l10n.t('The picture is converted as written.'), advice);
  await warnOfUnusedProfile(input, bitmap);
  return artwork;
}

export async function loadOriginal(
  input: string,
  source: ByteSource,
  layout: RawLayout | undefined,
  task: Task,
): Promise<Artwork> {
  return layout
    ? loadArtwork(await Bitmap.openRaw(source, layout), task)
    : pictureAsWritten(input, await Bitmap.open(source), task);
}
