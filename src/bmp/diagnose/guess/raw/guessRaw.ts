import * as l10n from '@vscode/l10n';
import { byteCount, bytesSource, concat, dimensions, grouped, slice } from '../../../base';
import type { ByteSource, Task } from '../../../base';
import { fitOf, PIXEL_FORMATS } from '../../../format';
import type { RawLayout } from '../../../format';
import { Bitmap } from '../../../inspect';
import { allOf, STRENGTH } from '../hints/clues';
import type { Clues } from '../hints/clues';
import { headerClues } from '../hints/headers';
import { cluesInName } from '../hints/words';
import { readHead } from '../measure/sample';
import { looksOfBitmap, shortlist } from '../measure/shortlist';
import { Scales } from '../measure/weigh';
import { GALLERY_SIZE } from '../model';
import type { RawGuess, RawHints } from '../model';
import { layoutOptions } from '../options';
import { candidatesFor } from './candidates';
import { looksLikePicture } from './conviction';
import { LAYOUT_PRIOR, TRAIT_COSTS } from './priors';

/** So many of the best layouts are also offered bottom row first. */
const FLIPPED_TOO = 2;
const NO_BREAK_SPACE = '\u00a0';

function captionOf(layout: RawLayout, length: number): string {
  const { format, width, height, stride, offset, flip, transpose } = layout;
  const { frames } = fitOf(layout, length);
  return [
    dimensions(transpose ? { width: height, height: width } : layout),
    PIXEL_FORMATS[format].label,
    frames > 1 && l10n.t('{0} frames', grouped(frames)).replaceAll(' ', NO_BREAK_SPACE),
    stride !== undefined && l10n.t('rows of {0}', byteCount(stride)),
    offset > 0 && l10n.t('from byte {0}', grouped(offset)),
    flip && l10n.t('bottom row first'),
    transpose && l10n.t('stored by columns'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The guess for a layout within `length` bytes. */
export const rawGuess = (layout: RawLayout, length: number, isConvincing: boolean): RawGuess => ({
  label: captionOf(layout, length),
  options: layoutOptions(layout),
  layout,
  isConvincing,
});

export async function guessWithClues(
  source: ByteSource,
  task: Task,
  hints: RawHints,
  given: Partial<Clues>,
): Promise<RawGuess[]> {
  const { name = '', width, height, elementBytes = 1, known = {}, count = GALLERY_SIZE } = hints;
  const { length } = source;
  if (length === 0) return [];
  const data = await readHead(source, task);
  const sizes = [
    ...headerClues(data, length),
    ...(width || height ? [{ width, height, strength: STRENGTH.near }] : []),
  ];
  const clues = allOf(given, cluesInName(name), { sizes });
  const scales = new Scales(data, task);
  const weighed = await scales.weigh(await candidatesFor({ data, length, clues, elementBytes, known }, task));

  // No measure tells which way up a picture is.
  const flipped = weighed.slice(0, known.flip === undefined ? FLIPPED_TOO : 0).map((candidate) => ({
    ...candidate,
    layout: { ...candidate.layout, flip: true },
    score: candidate.score + LAYOUT_PRIOR.flipped,
  }));
  const held = concat(bytesSource(data), slice(source, data.length));
  const chosen = await shortlist([...weighed, ...flipped], count, {
    look: async ({ layout }) => looksOfBitmap(await Bitmap.openRaw(held, layout), task),
    traitCosts: TRAIT_COSTS,
    bytes: length,
  });

  return chosen.map((candidate) => {
    const layout = {
      ...candidate.layout,
      ...(known.flip && { flip: true }),
      ...(known.transpose && { transpose: true }),
    };
    return rawGuess(layout, length, candidate.isStated || looksLikePicture(candidate, scales, data.length));
  });
}

/** The likeliest layouts of bytes that have no header. No bytes have none. */
export const guessRaw = (source: ByteSource, task: Task, hints: RawHints = {}): Promise<RawGuess[]> =>
  guessWithClues(source, task, hints, {});
