// The picture of a BMP, PNG or JPEG: as it is written, or as the options say to read it.
import * as l10n from '@vscode/l10n';
import { Refusal, sentences } from '../../bmp/base';
import type { Task } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { loadArtwork } from '../../bmp/write';
import type { Artwork } from '../../bmp/write';
import { inputName } from '../input';
import { PROGRAM, warnAbout } from '../output';
import { warnOfUnusedProfile } from '../profile';
import { readingNumbered } from '../readings';
import { overridesOf, requireNoLayout } from './inputOptions';
import type { InputOptions } from './inputOptions';

/** What is wrong with a bitmap and where to turn, or undefined where it has no errors. */
async function adviceOn({ source, file }: Bitmap, task: Task): Promise<string | undefined> {
  if (file.container === 'foreign') return undefined;
  const { findings, readings } = await diagnose(source, task);
  const codes = new Set(findings.filter(({ severity }) => severity === 'error').map(({ code }) => code));
  if (codes.size === 0) return undefined;
  const errors = l10n.t('The file has errors ({0}).', [...codes].join(', '));
  if (readings.length > 0) {
    return sentences(errors, l10n.t('“{0}” writes the picture that was meant.', `${PROGRAM} repair`));
  }
  return file.container === 'unknown'
    ? l10n.t('If it holds raw pixels, “{0}” suggests how to read them.', `${PROGRAM} guess`)
    : sentences(errors, l10n.t('“{0}” says more.', `${PROGRAM} check`));
}

async function pictureAsWritten(input: string, bitmap: Bitmap, task: Task): Promise<Artwork> {
  const advice = await adviceOn(bitmap, task);
  const artwork = await loadArtwork(bitmap, task).catch((error: unknown) => {
    throw advice && error instanceof Refusal ? new Refusal(sentences(error.message, advice)) : error;
  });
  if (advice) warnAbout(inputName(input), l10n.t('The picture is converted as written.'), advice);
  return artwork;
}

async function bitmapAsAsked(written: Bitmap, options: InputOptions, task: Task): Promise<Bitmap> {
  const { source, file } = written;
  const overrides = overridesOf(options);
  if (file.foreignFormat === 'PNG' || file.foreignFormat === 'JPEG') {
    requireNoLayout(options, file.foreignFormat);
  }
  if (options.reading === undefined) return overrides ? Bitmap.open(source, overrides) : written;
  const reading = readingNumbered((await diagnose(source, task)).readings, options.reading);
  return reading || overrides ? Bitmap.open(reading?.source ?? source, overrides) : written;
}

export async function loadFilePicture(
  input: string,
  written: Bitmap,
  options: InputOptions,
  task: Task,
): Promise<Artwork> {
  const bitmap = await bitmapAsAsked(written, options, task);
  const artwork = await (bitmap === written
    ? pictureAsWritten(input, bitmap, task)
    : loadArtwork(bitmap, task));
  await warnOfUnusedProfile(input, bitmap);
  return artwork;
}
