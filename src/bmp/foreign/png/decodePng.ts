// Only inflating is left to a library. PNG libraries that run in a browser inflate without a bound,
// and fast-png also misreads interlaced pictures of fewer than 8 bits.
import type { Raster } from '../../raster';
import { readValues } from '../../fields/field';
import { messageOf, Refusal } from '../../refusal';
import { byteCount, dimensions } from '../../text';
import { requireEnoughData } from '../claimedSize';
import { chunksIn, requireIntact } from './chunks';
import { unfilter } from './filters';
import { COLOUR_TYPE, PHYS, readHeader, UNIT_METRE } from './header';
import type { PngHeader } from './header';
import { passesOf } from './passes';
import { directReader, paletteReader, readPalette, sampleReader } from './samples';
import type { ColourReader } from './samples';

/** Profiles and text are not among these, so they are never inflated. */
const USED_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'pHYs', 'IDAT'];
const BEST_DEFLATE_RATIO = 1032;
/** Some writers leave a little after the last row, and readers let it pass. */
const TOLERATED_EXCESS_BYTES = 2 ** 16;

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

async function inflateRows(header: PngHeader, compressed: Uint8Array): Promise<Uint8Array> {
  const needed = passesOf(header).reduce((sum, pass) => sum + (1 + pass.rowBytes) * pass.height, 0);
  requireEnoughData('PNG', header, compressed.length, needed / BEST_DEFLATE_RATIO);
  const { inflate } = await import('../../libraries/zlib');
  const rows = new Uint8Array(needed);
  let length = 0;
  try {
    for (const piece of inflate(compressed)) {
      if (length < needed) rows.set(piece.subarray(0, needed - length), length);
      length += piece.length;
      if (length > needed + TOLERATED_EXCESS_BYTES) break;
    }
  } catch (error) {
    throw new Refusal(`The PNG's pixel data is damaged: ${messageOf(error)}.`);
  }
  const need = `the ${byteCount(needed)} that ${dimensions(header)} pixels need`;
  if (length < needed)
    throw new Refusal(`The PNG's pixel data inflates to ${byteCount(length)}, less than ${need}.`);
  if (length > needed + TOLERATED_EXCESS_BYTES) {
    throw new Refusal(`The PNG's pixel data inflates to far more than ${need}.`);
  }
  return rows;
}

function drawRows(
  header: PngHeader,
  rows: Uint8Array,
  colourAt: ColourReader,
  indices?: Uint8Array,
): Uint32Array {
  const { width, height, depth, channels } = header;
  const pixels = new Uint32Array(width * height);
  const samplesOf = sampleReader(header);
  let start = 0;
  for (const pass of passesOf(header)) {
    let above: Uint8Array = new Uint8Array(pass.rowBytes);
    for (let y = pass.y; y < height; y += pass.yStep, start += 1 + pass.rowBytes) {
      const row = rows.subarray(start + 1, start + 1 + pass.rowBytes);
      unfilter(rows[start], row, above, Math.ceil((depth * channels) / 8));
      const samples = samplesOf(row);
      for (let x = 0, to = y * width + pass.x; x < pass.width; x++, to += pass.xStep) {
        pixels[to] = colourAt(samples, x * channels);
        if (indices) indices[to] = samples[x];
      }
      above = row;
    }
  }
  return pixels;
}

export async function decodePng(bytes: Uint8Array): Promise<Raster> {
  const { chunks, compressed } = readChunks(bytes);
  const header = readHeader(chunks.get('IHDR'));
  const { width, height } = header;
  const { x, y, unit } = readValues(PHYS, chunks.get('pHYs') ?? new Uint8Array());
  const common = { width, height, pixelsPerMetre: unit === UNIT_METRE ? { x, y } : undefined };
  const rows = await inflateRows(header, compressed);
  if (header.colourType !== COLOUR_TYPE.indexed) {
    return { ...common, pixels: drawRows(header, rows, directReader(header, chunks.get('tRNS'))) };
  }
  const palette = readPalette(chunks.get('PLTE'), chunks.get('tRNS'));
  const indices = new Uint8Array(width * height);
  const pixels = drawRows(header, rows, paletteReader(palette), indices);
  return {
    ...common,
    pixels,
    palette,
    indices: indices.every((index) => index < palette.length) ? indices : undefined,
  };
}
