// pngjs writes the pixels. It writes no palette or resolution, so those chunks are added here.
import { alphaOf, blueOf, bytesOf, greenOf, LIMITS, redOf, requirePixelsWithin } from '../base';
import type { Raster } from '../base';
import { chunksIn, COLOUR_TYPE, IHDR, loadPngLibrary, PHYS, pngOf, UNIT_METRE } from '../decode';
import type { NewChunk, PngPlan } from '../decode';
import { writeValues } from '../format';
import { hasTransparency } from './pixels/alpha';
import { ownResolution } from './pixels/resolution';

const FILTER = { none: 0, paeth: 4 } as const;

interface Storage {
  readonly colourType: number;
  readonly chunks: readonly NewChunk[];
  readonly data: Uint8Array;
  readonly plan: PngPlan;
}

/** The library takes the indices for grey levels, which are stored alike. */
function indexedStorage(palette: Uint32Array, indices: Uint8Array): Storage {
  const colours = Uint8Array.from(
    [...palette].flatMap((entry) => [redOf(entry), greenOf(entry), blueOf(entry)]),
  );
  const alphas = Uint8Array.from(palette, alphaOf);
  return {
    colourType: COLOUR_TYPE.indexed,
    chunks: [
      { type: 'PLTE', data: colours },
      ...(alphas.some((alpha) => alpha < 255) ? [{ type: 'tRNS', data: alphas }] : []),
    ],
    data: indices,
    plan: { inputColorType: COLOUR_TYPE.grey, colorType: COLOUR_TYPE.grey, filterType: FILTER.none },
  };
}

function directStorage(raster: Raster): Storage {
  const colourType = hasTransparency(raster) ? COLOUR_TYPE.rgba : COLOUR_TYPE.rgb;
  return {
    colourType,
    chunks: [],
    data: bytesOf(raster.pixels),
    plan: { inputColorType: COLOUR_TYPE.rgba, colorType: colourType, filterType: FILTER.paeth },
  };
}

/** Keeps the palette and indices where the picture has them, and has alpha only where it is used. */
export async function encodePng(raster: Raster): Promise<Uint8Array> {
  requirePixelsWithin(LIMITS.wholePicturePixels, raster);
  const { width, height, palette, indices } = raster;
  const { colourType, chunks, data, plan } =
    palette && indices ? indexedStorage(palette, indices) : directStorage(raster);
  const resolution = ownResolution(raster);
  const { writePng } = await loadPngLibrary();
  return pngOf([
    { type: 'IHDR', data: writeValues(IHDR, { width, height, depth: 8, colourType }) },
    ...chunks,
    ...(resolution ? [{ type: 'pHYs', data: writeValues(PHYS, { ...resolution, unit: UNIT_METRE }) }] : []),
    ...[...chunksIn(writePng(raster, data, plan))].filter(({ type }) => type === 'IDAT'),
  ]);
}
