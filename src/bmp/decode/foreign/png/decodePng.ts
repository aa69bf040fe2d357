// pngjs decodes a copy of the file that holds only what has been checked.
import { messageOf, OPAQUE_BLACK, packColour, Refusal, viewOf } from '../../../base';
import type { Raster } from '../../../base';
import { readValues, scaleTo8Bits, writeValues } from '../../../format';
import { chunksIn, pngOf, requireIntact } from './chunks';
import type { NewChunk } from './chunks';
import { COLOUR_TYPE, IHDR, PHYS, readHeader, UNIT_METRE } from './header';
import type { PngHeader } from './header';
import { loadPngLibrary } from './loadLibrary';
import { checkedPixelData } from './pixelData';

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

async function decodePixels(
  header: PngHeader,
  chunks: readonly NewChunk[],
  options: { rescale: boolean },
): Promise<Uint32Array> {
  const { readPng } = await loadPngLibrary();
  try {
    const rgba = readPng(pngOf([{ type: 'IHDR', data: writeValues(IHDR, header) }, ...chunks]), options);
    return new Uint32Array(rgba.buffer, rgba.byteOffset, header.width * header.height);
  } catch (error) {
    throw new Refusal(`The PNG cannot be decoded: ${messageOf(error)}.`);
  }
}

/** The one colour that tRNS makes transparent, where the colour type allows one. */
function transparentColour({ channels, depth }: PngHeader, trns: Uint8Array): number | undefined {
  if (channels % 2 === 0 || trns.length < 2 * channels) return undefined;
  const level = (channel: number): number =>
    scaleTo8Bits(viewOf(trns).getUint16(2 * (channel % channels)), 2 ** depth - 1);
  return packColour(level(0), level(1), level(2), 0);
}

async function directColours(header: PngHeader, idat: NewChunk, trns: Uint8Array): Promise<Colours> {
  const key = transparentColour(header, trns);
  const chunks = key === undefined ? [idat] : [{ type: 'tRNS', data: trns }, idat];
  const pixels = await decodePixels(header, chunks, { rescale: true });
  // The library blackens the pixels that it makes transparent.
  if (key) for (let at = 0; at < pixels.length; at++) pixels[at] ||= key;
  return { pixels };
}

function readPalette(plte: Uint8Array | undefined, trns: Uint8Array): Uint32Array {
  const length = Math.min(256, Math.floor((plte?.length ?? 0) / 3));
  if (!plte || length === 0) throw new Refusal('The PNG stores indices, and has no palette.');
  return Uint32Array.from({ length }, (_, index) =>
    packColour(plte[3 * index], plte[3 * index + 1], plte[3 * index + 2], trns.at(index)),
  );
}

/** The library gives no indices, so it reads them as grey levels, which are stored alike. */
async function indexedColours(header: PngHeader, idat: NewChunk, palette: Uint32Array): Promise<Colours> {
  const pixels = await decodePixels({ ...header, colourType: COLOUR_TYPE.grey }, [idat], { rescale: false });
  const indices = new Uint8Array(pixels);
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = indices[at] < palette.length ? palette[indices[at]] : OPAQUE_BLACK;
  }
  return { pixels, palette, indices: indices.every((index) => index < palette.length) ? indices : undefined };
}

export async function decodePng(bytes: Uint8Array): Promise<Raster> {
  const { chunks, compressed } = readChunks(bytes);
  const header = readHeader(chunks.get('IHDR'));
  const { x, y, unit } = readValues(PHYS, chunks.get('pHYs') ?? new Uint8Array());
  const trns = chunks.get('tRNS') ?? new Uint8Array();
  const idat = { type: 'IDAT', data: await checkedPixelData(header, compressed) };
  const colours =
    header.colourType === COLOUR_TYPE.indexed
      ? await indexedColours(header, idat, readPalette(chunks.get('PLTE'), trns))
      : await directColours(header, idat, trns);
  const pixelsPerMetre = unit === UNIT_METRE ? { x, y } : undefined;
  return { width: header.width, height: header.height, pixelsPerMetre, ...colours };
}
