// Finds bytes in a file, or a colour in a picture. Both go round from the end to the start, in linear time.
import { BAND_PIXELS, CHUNK_BYTES } from '../base';
import type { ByteSource, PixelGrid, Point, Task } from '../base';

export interface SearchCourse {
  /** The first place to try: an offset, or a pixel's number in reading order. It may lie outside. */
  readonly from: number;
  readonly step: 1 | -1;
}

export interface BytePattern {
  readonly bytes: readonly number[];
  /** Of ASCII letters. */
  readonly ignoresCase: boolean;
}

export interface ColourPattern {
  readonly colour: number;
  readonly ignoresAlpha: boolean;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** All of `count` places, in the order of the course, in spans that `spanAt` keeps small. */
async function* spansAlong(
  { from, step }: SearchCourse,
  count: number,
  task: Task,
  spanAt: (place: number) => Span,
): AsyncGenerator<Span> {
  for (let done = 0; done < count;) {
    await task.pause(done / count);
    const place = (((from + step * done) % count) + count) % count;
    const { start, end } = spanAt(place);
    const length = Math.min(count - done, step > 0 ? Math.min(end, count) - place : place + 1 - start);
    yield step > 0 ? { start: place, end: place + length } : { start: place + 1 - length, end: place + 1 };
    done += length;
  }
}

function blockAt(place: number, size: number): Span {
  const start = place - (place % size);
  return { start, end: start + size };
}

/** Knuth, Morris and Pratt's matcher, as a table: the bytes matched so far and the next byte give the new count. */
function matcherOf(bytes: readonly number[], ignoresCase: boolean): Uint16Array {
  const table = new Uint16Array(256 * bytes.length);
  let fallback = 0;
  for (const [matched, byte] of bytes.entries()) {
    table.copyWithin(256 * matched, 256 * fallback, 256 * fallback + 256);
    fallback = table[256 * fallback + byte];
    table[256 * matched + byte] = matched + 1;
    if (ignoresCase && /[a-z]/i.test(String.fromCharCode(byte)))
      table[256 * matched + (byte ^ 32)] = matched + 1;
  }
  return table;
}

/** The place of the byte that completes the first match, or -1. */
function runMatcher(table: Uint16Array, bytes: Uint8Array, step: number): number {
  const whole = table.length / 256;
  let matched = 0;
  for (let at = step > 0 ? 0 : bytes.length - 1; at >= 0 && at < bytes.length; at += step) {
    matched = table[256 * matched + bytes[at]];
    if (matched === whole) return at;
  }
  return -1;
}

/** The offset at which the nearest match starts. */
export async function findBytes(
  source: ByteSource,
  { bytes, ignoresCase }: BytePattern,
  course: SearchCourse,
  task: Task,
): Promise<number | undefined> {
  if (bytes.length === 0) return undefined;
  const { step } = course;
  const table = matcherOf(step > 0 ? bytes : bytes.toReversed(), ignoresCase);
  const overhang = bytes.length - 1;
  const scratch = new Uint8Array(Math.min(source.length, CHUNK_BYTES) + overhang);
  const spans = spansAlong(course, source.length, task, (place) => blockAt(place, CHUNK_BYTES));
  for await (const { start, end } of spans) {
    const at = runMatcher(table, await source.read(start, end - start + overhang, scratch), step);
    if (at >= 0) return start + at - (step > 0 ? overhang : 0);
  }
  return undefined;
}

/** The nearest pixel of a colour, in reading order. Where alpha is ignored, a wholly clear pixel has no colour. */
export async function findColour(
  grid: PixelGrid,
  { colour, ignoresAlpha }: ColourPattern,
  course: SearchCourse,
  task: Task,
): Promise<Point | undefined> {
  const { width, height } = grid;
  const isMatch = ignoresAlpha
    ? (pixel: number): boolean => ((pixel ^ colour) & 0xffffff) === 0 && pixel > 0xffffff
    : (pixel: number): boolean => pixel === colour;
  /** Whole rows, or in a very wide picture a part of one. */
  const bandAt = (place: number): Span => {
    if (width <= BAND_PIXELS) return blockAt(place, width * Math.floor(BAND_PIXELS / width));
    const row = blockAt(place, width);
    const part = blockAt(place - row.start, BAND_PIXELS);
    return { start: row.start + part.start, end: Math.min(row.end, row.start + part.end) };
  };
  const buffer = new Uint32Array(Math.min(BAND_PIXELS, width * height));
  for await (const { start, end } of spansAlong(course, width * height, task, bandAt)) {
    const band = bandAt(start);
    const pixels = buffer.subarray(0, Math.min(band.end, width * height) - band.start).fill(0);
    const corner = { x: band.start % width, y: Math.floor(band.start / width) };
    const columns = Math.min(width, pixels.length);
    await grid.read({ ...corner, width: columns, height: pixels.length / columns }, pixels, task);
    const tried = pixels.subarray(start - band.start, end - band.start);
    const at = course.step > 0 ? tried.findIndex(isMatch) : tried.findLastIndex(isMatch);
    if (at >= 0) return { x: (start + at) % width, y: Math.floor((start + at) / width) };
  }
  return undefined;
}
