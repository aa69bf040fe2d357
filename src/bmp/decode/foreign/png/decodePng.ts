import { OPAQUE_BLACK, packColour, Refusal } from '../../../base';
import type { Raster } from '../../../base';
import { readValues } from '../../../format';
import { chunksIn, requireIntact } from './chunks';
import { COLOUR_TYPE, PHYS, readHeader, UNIT_METRE } from './header';
import type { PngHeader } from './header';
import { readRows, requireEnoughPixelData } from './pixelData';
import { colourRows, indexRows } from './samples';

type Colours = Pick<Raster, 'pixels' | 'palette' | 'indices'>;

/** Profiles and text are not among these, so they are never inflated. */
const USED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'pHYs', 'IDAT'];

function readChunks(bytes: Uint8Array): { chunks: Map<string, Uint8Array>; compressed: Uint8Array } {
  const chunks = new Map<string, Uint8Array>();
  const compressed = new Uint8Array(bytes.length);
  let length = 0;
  for (const chunk of chunksIn(bytes)) {
    if (!USED_CHUNKS.includes(chunk.type)) continue;
    requireIntact(bytes, chunk);
    if (chunk.type === 'IDAT') {
      compressed.set(chunk.data, length);
      length += chunk.data.length;
    } else if (!chunks.has(chunk.type)) chunks.set(chunk.type, chunk.data);
  }
  return { chunks, compressed: compressed.subarray(0, length) };
}

async function directColours(header: PngHeader, compressed: Uint8Array, trns: Uint8Array): Promise<Colours> {
  const pixels = new Uint32Array(header.width * header.height);
  await readRows(header, compressed, colourRows(header, trns, pixels));
  return { pixels };
}

function readPalette(plte: Uint8Array | undefined, trns: Uint8Array): Uint32Array {
  const length = Math.min(256, Math.floor((plte?.length ?? 0) / 3));
  if (!plte || length === 0) throw new Refusal('The PNG stores indices, and has no palette.');
  return Uint32Array.from({ length }, (_, index) =>
    packColour(plte[3 * index], plte[3 * index + 1], plte[3 * index + 2], trns.at(index)),
  );
}

async function indexedColours(
  header: PngHeader,
  compressed: Uint8Array,
  palette: Uint32Array,
): Promise<Colours> {
  const indices = new Uint8Array(header.width * header.height);
  await readRows(header, compressed, indexRows(header, indices));
  const pixels = new Uint32Array(indices.length);
  let allFit = true;
  for (let at = 0; at < pixels.length; at++) {
    allFit &&= indices[at] < palette.length;
    pixels[at] = indices[at] < palette.length ? palette[indices[at]] : OPAQUE_BLACK;
  }
  return { pixels, palette, indices: allFit ? indices : undefined };
}

export async function decodePng(bytes: Uint8Array): Promise<Raster> {
  const { chunks, compressed } = readChunks(bytes);
  const header = readHeader(chunks.get('IHDR'));
  const { x, y, unit } = readValues(PHYS, chunks.get('pHYs') ?? new Uint8Array());
  const trns = chunks.get('tRNS') ?? new Uint8Array();
  requireEnoughPixelData(header, compressed);
  const colours =
    header.colourType === COLOUR_TYPE.indexed
      ? await indexedColours(header, compressed, readPalette(chunks.get('PLTE'), trns))
      : await directColours(header, compressed, trns);
  const pixelsPerMetre = unit === UNIT_METRE ? { x, y } : undefined;
  return { width: header.width, height: header.height, pixelsPerMetre, ...colours };
}
