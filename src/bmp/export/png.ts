import { alphaOf, blueOf, bytesOf, greenOf, redOf } from '../colour';
import { hasTransparency } from '../encode/alpha';
import { ownResolution } from '../encode/resolution';
import { writeValues } from '../fields/field';
import { pngOf } from '../foreign/png/chunks';
import { FILTER, paeth } from '../foreign/png/filters';
import { COLOUR_TYPE, IHDR, PHYS, UNIT_METRE } from '../foreign/png/header';
import type { Size } from '../geometry';
import { LIMITS, requirePixelsWithin } from '../limits';
import type { Raster } from '../raster';
import { CHUNK_BYTES } from '../source';

interface Storage {
  readonly colourType: number;
  readonly channels: number;
  readonly chunks: readonly { type: string; data: Uint8Array }[];
  /** Writes a row's filter and bytes. */
  readonly writeRow: (y: number, out: Uint8Array, start: number) => void;
}

function indexedStorage(width: number, palette: Uint32Array, indices: Uint8Array): Storage {
  const colours = Uint8Array.from(
    [...palette].flatMap((entry) => [redOf(entry), greenOf(entry), blueOf(entry)]),
  );
  const alphas = Uint8Array.from(palette, alphaOf);
  return {
    colourType: COLOUR_TYPE.indexed,
    channels: 1,
    chunks: [
      { type: 'PLTE', data: colours },
      ...(alphas.some((alpha) => alpha < 255) ? [{ type: 'tRNS', data: alphas }] : []),
    ],
    writeRow(y, out, start) {
      out[start] = FILTER.none;
      out.set(indices.subarray(y * width, (y + 1) * width), start + 1);
    },
  };
}

function directStorage(raster: Raster): Storage {
  const channels = hasTransparency(raster) ? 4 : 3;
  const rgba = bytesOf(raster.pixels);
  const stride = 4 * raster.width;
  return {
    colourType: channels === 4 ? COLOUR_TYPE.rgba : COLOUR_TYPE.rgb,
    channels,
    chunks: [],
    writeRow(y, out, start) {
      out[start++] = FILTER.paeth;
      for (let x = 0; x < stride; x += 4) {
        for (let at = y * stride + x, end = at + channels; at < end; at++) {
          const left = x > 0 ? rgba[at - 4] : 0;
          const up = y > 0 ? rgba[at - stride] : 0;
          out[start++] = rgba[at] - paeth(left, up, x > 0 && y > 0 ? rgba[at - stride - 4] : 0);
        }
      }
    },
  };
}

function* filteredBands({ width, height }: Size, { channels, writeRow }: Storage): Generator<Uint8Array> {
  const rowBytes = 1 + width * channels;
  const bandRows = Math.ceil(CHUNK_BYTES / rowBytes);
  for (let top = 0; top < height; top += bandRows) {
    const band = new Uint8Array(rowBytes * Math.min(bandRows, height - top));
    for (let y = top, start = 0; start < band.length; y++, start += rowBytes) writeRow(y, band, start);
    yield band;
  }
}

/** Keeps the palette and indices where the picture has them, and has alpha only where it is used. */
export async function encodePng(raster: Raster): Promise<Uint8Array> {
  requirePixelsWithin(LIMITS.wholePicturePixels, raster);
  const { width, height, palette, indices } = raster;
  const storage = palette && indices ? indexedStorage(width, palette, indices) : directStorage(raster);
  const resolution = ownResolution(raster);
  const { deflate } = await import('../libraries/zlib');
  return pngOf([
    { type: 'IHDR', data: writeValues(IHDR, { width, height, depth: 8, colourType: storage.colourType }) },
    ...storage.chunks,
    ...(resolution ? [{ type: 'pHYs', data: writeValues(PHYS, { ...resolution, unit: UNIT_METRE }) }] : []),
    ...deflate(filteredBands(raster, storage)).map((data) => ({ type: 'IDAT', data })),
    { type: 'IEND', data: new Uint8Array() },
  ]);
}
