import * as l10n from '@vscode/l10n';
import { dimensions, messageOf, OPAQUE_BLACK, packColour, redOf, Refusal } from '../../../base';
import type { Raster } from '../../../base';
import { readValues, writeValues } from '../../../format';
import { chunkBytes, chunksIn, requireIntact } from './chunks';
import { COLOUR_TYPE, IHDR, PHYS, readHeader, UNIT_METRE } from './header';
import type { PngHeader } from './header';
import { isPhotograph, photographPixels } from './photograph';
import { checkedRows, requireEnoughPixelData } from './pixelData';
import { storedPng } from './storedPng';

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

async function decodeRows(
  header: PngHeader,
  compressed: Uint8Array,
  chunks: readonly Uint8Array[],
): Promise<Uint32Array> {
  const ihdr = chunkBytes('IHDR', writeValues(IHDR, header));
  const file = storedPng([ihdr, ...chunks], await checkedRows(header, compressed));
  const { decodePngPixels } = await import('../../libraries/png');
  try {
    return decodePngPixels(file, header.depth);
  } catch (error) {
    // All else has been checked.
    throw new Refusal(
      l10n.t(
        'The PNG is {0}, for which its decoder has too little memory: {1}.',
        dimensions(header),
        messageOf(error),
      ),
    );
  }
}

/** `trns` may name one colour as transparent, where the pixels have no alpha of their own. */
async function directColours(header: PngHeader, compressed: Uint8Array, trns: Uint8Array): Promise<Colours> {
  const keyBytes = 2 * header.channels;
  const hasKey = header.channels % 2 === 1 && trns.length >= keyBytes;
  if (isPhotograph(header) && !hasKey)
    return { pixels: photographPixels(header, await checkedRows(header, compressed)) };
  return {
    pixels: await decodeRows(
      header,
      compressed,
      hasKey ? [chunkBytes('tRNS', trns.subarray(0, keyBytes))] : [],
    ),
  };
}

function readPalette(plte: Uint8Array | undefined, trns: Uint8Array): Uint32Array {
  const length = Math.min(256, Math.floor((plte?.length ?? 0) / 3));
  if (!plte || length === 0) throw new Refusal(l10n.t('The PNG stores indices, and has no palette.'));
  return Uint32Array.from({ length }, (_, index) =>
    packColour(plte[3 * index], plte[3 * index + 1], plte[3 * index + 2], trns.at(index)),
  );
}

/** The library gives only colours, so it is handed a palette in which each grey is its own index. */
async function indexedColours(
  header: PngHeader,
  compressed: Uint8Array,
  palette: Uint32Array,
): Promise<Colours> {
  const greys = Uint8Array.from({ length: 3 * 2 ** header.depth }, (_, at) => at / 3);
  const pixels = await decodeRows(header, compressed, [chunkBytes('PLTE', greys)]);
  const indices = new Uint8Array(pixels.length);
  let allFit = true;
  for (let at = 0; at < pixels.length; at++) {
    indices[at] = redOf(pixels[at]);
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
