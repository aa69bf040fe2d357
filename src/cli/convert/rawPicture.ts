// The picture of bytes that have no header. What the options leave out of its layout is guessed.
import * as l10n from '@vscode/l10n';
import { byteCount, grouped, Refusal } from '../../bmp/base';
import type { ByteSource, Task } from '../../bmp/base';
import type { Guess } from '../../bmp/diagnose';
import { fitOf } from '../../bmp/format';
import type { RawLayout } from '../../bmp/format';
import { Bitmap } from '../../bmp/inspect';
import { loadArtwork } from '../../bmp/write';
import type { Artwork } from '../../bmp/write';
import { inputName } from '../input';
import { PROGRAM, warnAbout } from '../output';
import { knownLayoutOf } from './inputOptions';
import type { InputOptions } from './inputOptions';

interface RawBytes {
  readonly source: ByteSource;
  /** An array's `#if` branches follow one another, so what comes after a picture is no misfit. */
  readonly hasBranches?: boolean;
  readonly guess: (known: Partial<RawLayout>) => Promise<readonly Guess[]>;
}

async function layoutFor(input: string, bytes: RawBytes, known: Partial<RawLayout>): Promise<RawLayout> {
  const { format, width, height } = known;
  if (format && width && height) return { offset: 0, ...known, format, width, height };
  const guess = (await bytes.guess(known)).find((each) => 'layout' in each);
  if (!guess) throw new Refusal(l10n.t('No layout fits these bytes. Give both --raw and --size.'));
  warnAbout(
    inputName(input),
    l10n.t('The layout is a guess: {0}.', guess.options.join(' ')),
    l10n.t('“{0}” lists others.', `${PROGRAM} guess`),
  );
  return guess.layout;
}

function misfitOf(layout: RawLayout, bytes: RawBytes, options: InputOptions): string | undefined {
  const { missingBytes, spareBytes, frames } = fitOf(layout, bytes.source.length);
  if (missingBytes > 0) return l10n.t('The data is {0} short.', byteCount(missingBytes));
  if (bytes.hasBranches) return undefined;
  if (spareBytes > 0) return l10n.t('The layout leaves {0} over.', byteCount(spareBytes));
  return frames > 1 && options.frame === undefined
    ? l10n.t('This is the first of {0} frames. --frame chooses another.', grouped(frames))
    : undefined;
}

export async function loadRawPicture(
  input: string,
  bytes: RawBytes,
  options: InputOptions,
  task: Task,
): Promise<Artwork> {
  const frame = (options.frame ?? 1) - 1;
  const layout = { ...(await layoutFor(input, bytes, knownLayoutOf(options))), frame };
  const artwork = await loadArtwork(await Bitmap.openRaw(bytes.source, layout), task);
  const misfit = misfitOf(layout, bytes, options);
  if (misfit) warnAbout(inputName(input), misfit);
  return artwork;
}
