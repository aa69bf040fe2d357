// The palette for a picture, keeping as much of what it came with as will fit.
import { greyOf, greyRamp } from '../../base';
import type { PixelGrid, Task } from '../../base';
import type { Artwork } from '../artwork/artwork';
import { everyBand } from '../artwork/bands';
import { onWhite } from './alpha';
import { colourCoder, indexCoder } from './coder';
import type { Coder } from './coder';
import { greyCoding } from './coding';
import { paletteCoding } from './paletteCoding';
import { quantisedPalette } from './quantisedPalette';

export interface CodedPicture {
  /** Empty where the pixels hold their own colour. */
  readonly palette: Uint32Array;
  readonly coder: Coder;
}

/** The colours that a picture shows on white, or undefined where there are more than `limit`. */
export async function coloursWithin(
  grid: PixelGrid,
  limit: number,
  task: Task,
): Promise<Set<number> | undefined> {
  const colours = new Set<number>();
  const fit = await everyBand(grid, task, (pixels) => {
    for (let at = 0; at < pixels.length; at++) {
      if (at > 0 && pixels[at] === pixels[at - 1]) continue;
      if (colours.add(onWhite(pixels[at])).size > limit) return false;
    }
    return true;
  });
  return fit ? colours : undefined;
}

/** Whether every index that is in use is below `entries`. */
export const indicesFit = async (
  { palette, indices }: Artwork,
  entries: number,
  task: Task,
): Promise<boolean> =>
  !palette ||
  !indices ||
  palette.length <= entries ||
  everyBand(indices, task, (band) => band.every((index) => (index & 255) < entries));

const darkestFirst = (a: number, b: number): number => greyOf(a) - greyOf(b) || a - b;

/** The old palette in its order, less its unused entries where room is short, and then any new colours. */
function exactPalette(colours: ReadonlySet<number>, old: Uint32Array, entries: number): Uint32Array {
  const added = [...colours].filter((colour) => !old.includes(colour)).sort(darkestFirst);
  const kept =
    old.length + added.length <= entries ? old : new Set(old.filter((entry) => colours.has(entry)));
  return Uint32Array.of(...kept, ...added);
}

/** Two-colour displays often ignore the palette, so even a blank picture gets 0 for black and 1 for white. */
function usualPalette(colours: ReadonlySet<number>, entries: number): Uint32Array {
  const blackAndWhite = greyRamp(2);
  const applies = entries === 2 && [...colours].every((colour) => blackAndWhite.includes(colour));
  return applies ? blackAndWhite : new Uint32Array();
}

export async function indexedPicture(
  artwork: Artwork,
  entries: number,
  dither: boolean,
  task: Task,
): Promise<CodedPicture> {
  const { colours: grid, indices } = artwork;
  const old = artwork.palette?.map(onWhite);
  if (old && indices && (await indicesFit(artwork, entries, task))) {
    return { palette: old.slice(0, entries), coder: indexCoder(indices) };
  }
  const colours = await coloursWithin(grid, entries, task);
  if (colours) {
    const palette = exactPalette(colours, old ?? usualPalette(colours, entries), entries);
    return { palette, coder: colourCoder(grid, paletteCoding(palette)) };
  }
  if (entries === 2) return { palette: greyRamp(2), coder: colourCoder(grid, greyCoding(1), dither) };

  const palette = (await quantisedPalette(grid, entries, task)).sort(darkestFirst);
  return { palette, coder: colourCoder(grid, paletteCoding(palette), dither) };
}

/** Filled up with zeros, which are black in a BMP. */
export function paddedPalette(palette: Uint32Array, entries: number): Uint32Array {
  const full = new Uint32Array(entries);
  full.set(palette);
  return full;
}
