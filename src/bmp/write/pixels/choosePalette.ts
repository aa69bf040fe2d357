// The palette for a picture, keeping as much of what it came with as will fit.
import { greyOf, greyRamp } from '../../base';
import type { Raster } from '../../base';
import { onWhite } from './alpha';
import { codedRows, rowsOf } from './codedRows';
import type { CodedRows } from './codedRows';
import { BLACK_AND_WHITE } from './coding';
import { paletteCoding } from './paletteCoding';

export interface IndexedPicture {
  readonly palette: Uint32Array;
  readonly rows: CodedRows;
}

const SAMPLE_PIXELS = 2 ** 16;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The colours that a picture shows on white, or undefined where there are more than `limit`. */
export function coloursWithin({ pixels }: Raster, limit: number): Set<number> | undefined {
  const colours = new Set<number>();
  for (let at = 0; at < pixels.length; at++) {
    if (at > 0 && pixels[at] === pixels[at - 1]) continue;
    if (colours.add(onWhite(pixels[at])).size > limit) return undefined;
  }
  return colours;
}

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

/** One pixel from each of many equal stretches, at varying places, so that no column is favoured. */
function sampleOf(pixels: Uint32Array): Uint32Array {
  const length = Math.min(pixels.length, SAMPLE_PIXELS);
  const stretch = pixels.length / length;
  return Uint32Array.from({ length }, (_, index) =>
    onWhite(pixels[Math.floor((index + ((index * GOLDEN_RATIO) % 1)) * stretch)]),
  );
}

export async function indexedPicture(
  raster: Raster,
  entries: number,
  dither: boolean,
): Promise<IndexedPicture> {
  const old = raster.palette?.map(onWhite);
  if (old && raster.indices?.every((index) => index < entries)) {
    return { palette: old.slice(0, entries), rows: rowsOf(raster.indices, raster.width) };
  }
  const colours = coloursWithin(raster, entries);
  if (colours) {
    const palette = exactPalette(colours, old ?? usualPalette(colours, entries), entries);
    return { palette, rows: codedRows(raster, paletteCoding(palette)) };
  }
  if (entries === 2) return { palette: greyRamp(2), rows: codedRows(raster, BLACK_AND_WHITE, dither) };

  const { quantise } = await import('../libraries/quantise');
  const palette = quantise(sampleOf(raster.pixels), entries).sort(darkestFirst);
  return { palette, rows: codedRows(raster, paletteCoding(palette), dither) };
}
