// Rules on the palette.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, grouped, sentences } from '../../base';
import { paletteColours } from '../../format';
import type { Dib } from '../../format';
import type { JudgedFile } from '../judgedFile';
import type { LoaderReason, Rule } from '../loader';
import { atFileField, atInfoField } from './reasons';

/** Where the palette starts after the 40-byte header. */
export const USUAL_PALETTE_OFFSET = 54;

/** A loader that has read the fields up to here from a stream cannot go back. */
const COMPRESSION_END = 34;

/** The highest index that a pixel has, if a palette of this length lacks it. */
export async function indexBeyond(file: JudgedFile, entries: number): Promise<number | undefined> {
  if (entries >= 2 ** file.dib.bitCount) return undefined;
  return (await file.usedIndices()).findLast((index) => index >= entries);
}

export const indicesWithinPalette: Rule = async (file, { name }) => {
  const { dib } = file;
  const { count, declared } = dib.palette;
  const index = await indexBeyond(file, count);
  if (index === undefined) return undefined;
  if (index >= declared && dib.header.coloursUsed > 0) {
    const explanation = l10n.t(
      'A pixel has index {0}, for which {1} has no colour. Write a palette of at least {2} entries.',
      index,
      name,
      index + 1,
    );
    return atInfoField(dib, 'coloursUsed', explanation);
  }
  const explanation = l10n.t(
    'That leaves room for a palette of {0}, so {1} has no colour for index {2}. Write the whole palette, and point past it.',
    amountOf.entries(count),
    name,
    index,
  );
  return atFileField(dib, 'pixelOffset', explanation);
};

export const paletteWithin =
  (most: (dib: Dib) => number): Rule =>
  ({ dib }, { name }) =>
    dib.header.coloursUsed <= most(dib)
      ? undefined
      : atInfoField(
          dib,
          'coloursUsed',
          l10n.t(
            '{0} allows {1} palette entries with {2}-bit pixels. Write no more than that.',
            name,
            most(dib),
            dib.bitCount,
          ),
        );

/** The colours that a loader gets where it reads the palette from another offset. */
export async function coloursAt({ dib, bitmap }: JudgedFile, offset: number): Promise<Uint32Array> {
  const bytes = await bitmap.source.read(Math.max(0, offset), dib.palette.bytes.length);
  return paletteColours({ ...dib.palette, bytes });
}

export function misplacedPalette(dib: Dib, name: string): LoaderReason {
  const fact = l10n.t(
    '{0} reads the palette at {1}, and it is at {2}.',
    name,
    USUAL_PALETTE_OFFSET,
    grouped(dib.palette.offset),
  );
  return atInfoField(dib, 'size', sentences(fact, l10n.t('Write the 40-byte header.')));
}

async function getsUsedColours(
  file: JudgedFile,
  offset: number,
  shownAs = (colour: number) => colour,
): Promise<boolean> {
  if (offset === file.dib.palette.offset) return true;
  const [meant, taken] = [paletteColours(file.dib.palette), await coloursAt(file, offset)];
  return (await file.usedIndices()).every((index) => shownAs(meant[index]) === shownAs(taken[index]));
}

export const paletteAfter40Bytes: Rule = async (file, { name }) =>
  (await getsUsedColours(file, USUAL_PALETTE_OFFSET)) ? undefined : misplacedPalette(file.dib, name);

/** For loaders that count back from the pixels. `shownAs` gives what the display makes of a colour. */
export const paletteBeforePixels =
  (entries: (dib: Dib) => number, shownAs?: (colour: number) => number): Rule =>
  async (file, { name }) => {
    const { dib } = file;
    const offset = dib.pixelOffset - 4 * entries(dib);
    if (offset >= COMPRESSION_END && (await getsUsedColours(file, offset, shownAs))) return undefined;
    const explanation = l10n.t(
      '{0} takes the {1} before that for the palette. Write a palette of {2}, with the pixels directly after it.',
      name,
      byteCount(4 * entries(dib)),
      amountOf.entries(entries(dib)),
    );
    return atFileField(dib, 'pixelOffset', explanation);
  };
