// Rules on the palette.
import { counted, grouped } from '../../base';
import { paletteColours } from '../../format';
import type { Dib } from '../../format';
import type { JudgedFile } from '../judgedFile';
import type { Rule } from '../loader';
import { atFileField, atInfoField } from './reasons';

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
    const explanation = `A pixel has index ${index}, for which ${name} has no colour. Write a palette of at least ${index + 1} entries.`;
    return atInfoField(dib, 'coloursUsed', explanation);
  }
  const explanation = `That leaves room for ${counted(count, 'palette entry', 'palette entries')}, so ${name} has no colour for index ${index}. Write the whole palette, and point past it.`;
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
          `${name} allows ${most(dib)} palette entries with ${dib.bitCount}-bit pixels. Write no more than that.`,
        );

/** For loaders that look for the palette in a place of their own. */
export const paletteAt =
  (place: (dib: Dib) => number, blamed: 'size' | 'pixelOffset'): Rule =>
  async (file, { name }) => {
    const { dib, bitmap } = file;
    const offset = place(dib);
    if (offset === dib.palette.offset) return undefined;
    const bytes = await bitmap.source.read(Math.max(0, offset), dib.palette.bytes.length);
    const [meant, taken] = [dib.palette, { ...dib.palette, bytes }].map(paletteColours);
    if ((await file.usedIndices()).every((index) => meant[index] === taken[index])) return undefined;

    const fact = `${name} reads the palette at ${grouped(offset)}, and it is at ${grouped(dib.palette.offset)}.`;
    return blamed === 'size'
      ? atInfoField(dib, blamed, `${fact} Write the 40-byte header.`)
      : atFileField(dib, blamed, `${fact} Put the pixels directly after the declared palette.`);
  };
