// The chunks of an embedded PNG and the segments of an embedded JPEG, found without decoding them.
import * as l10n from '@vscode/l10n';
import { asciiText, endOf, hex, viewOf } from '../../base';
import type { ByteRange, ByteSource, Task } from '../../base';
import { identifyForeign } from '../../format';

export interface Segment extends ByteRange {
  readonly title: string;
  /** Its parts in order, each with its length and a sentence; the last part takes the rest. */
  readonly parts: readonly (readonly [number, string])[];
  readonly holdsPixels?: boolean;
  /** A JPEG's coded blocks follow it. */
  readonly startsScan?: boolean;
}

const MOST_SEGMENTS = 65536;
const START_OF_SCAN = 0xda;

const PNG_CHUNKS = new Map([
  ['IHDR', l10n.t('Width, height, depth, colour type, compression, filter and interlacing.')],
  ['PLTE', l10n.t('The palette.')],
  ['tRNS', l10n.t('Transparency.')],
  ['IDAT', l10n.t('Filtered rows, compressed as one stream: no byte belongs to a single pixel.')],
]);

const JPEG_MARKERS: Readonly<Partial<Record<number, string>>> = {
  0xc0: l10n.t('SOF0, the frame header'),
  0xc1: l10n.t('SOF1, the frame header'),
  0xc2: l10n.t('SOF2, the progressive frame header'),
  0xc4: l10n.t('DHT, Huffman tables'),
  [START_OF_SCAN]: l10n.t('SOS, the scan header'),
  0xdb: l10n.t('DQT, quantisation tables'),
  0xdd: l10n.t('DRI, the restart interval'),
  0xe0: 'APP0, JFIF',
  0xe1: l10n.t('APP1, Exif or XMP'),
  0xfe: l10n.t('COM, a comment'),
};

/** The segment that starts with `head`, or none where the data stops making sense. */
type SegmentReader = (
  head: Uint8Array,
  offset: number,
  previous: Segment | undefined,
  end: number,
) => Segment | undefined;

const pngChunk: SegmentReader = (head, offset, previous) => {
  if (!previous)
    return {
      offset,
      length: 8,
      title: l10n.t('PNG signature'),
      parts: [[8, l10n.t('Marks the start of a PNG.')]],
    };
  if (head.length < 8) return undefined;
  const size = viewOf(head).getUint32(0);
  const type = asciiText(head.subarray(4));
  const parts = [
    [4, l10n.t("The length of the chunk's data, high byte first: {0}.", size)],
    [4, l10n.t("The chunk's type.")],
    [size, PNG_CHUNKS.get(type) ?? l10n.t("The chunk's data.")],
    [4, l10n.t("The chunk's CRC-32.")],
  ] as const;
  return {
    offset,
    length: size + 12,
    title: l10n.t('PNG chunk {0}', type),
    parts,
    holdsPixels: type === 'IDAT',
  };
};

const jpegSegment: SegmentReader = (head, offset, previous, end) => {
  if (previous?.startsScan) {
    const parts = [
      [Infinity, l10n.t('Coded 8 × 8 blocks up to the end marker: no byte belongs to a single pixel.')],
    ] as const;
    return { offset, length: end - offset, title: l10n.t('JPEG scan data'), parts, holdsPixels: true };
  }
  if (!previous)
    return {
      offset,
      length: 2,
      title: l10n.t('JPEG marker SOI'),
      parts: [[2, l10n.t('Marks the start of a JPEG.')]],
    };
  if (head.length < 4 || head[0] !== 0xff) return undefined;
  const size = viewOf(head).getUint16(2);
  const parts = [
    [2, l10n.t("The segment's marker.")],
    [2, l10n.t("The segment's length, high byte first: {0}.", size)],
    [size, l10n.t("The segment's data.")],
  ] as const;
  return {
    offset,
    length: size + 2,
    title: l10n.t('JPEG segment {0}', JPEG_MARKERS[head[1]] ?? hex(head[1])),
    parts,
    startsScan: head[1] === START_OF_SCAN,
  };
};

export async function listSegments(
  source: ByteSource,
  data: ByteRange,
  format: 'jpeg' | 'png',
  task: Task,
): Promise<Segment[]> {
  // The decoder goes by the content where the header names the other format, so this does too.
  const found = identifyForeign(await source.read(data.offset, 4)) ?? format.toUpperCase();
  const next = found === 'PNG' ? pngChunk : jpegSegment;
  const end = endOf(data);
  const segments: Segment[] = [];
  for (let offset = data.offset; offset < end;) {
    await task.pause();
    const head = await source.read(offset, Math.min(8, end - offset));
    const segment = segments.length < MOST_SEGMENTS ? next(head, offset, segments.at(-1), end) : undefined;
    const rest: Segment = {
      offset,
      length: end - offset,
      title: l10n.t('Embedded data'),
      parts: [[Infinity, l10n.t('Not part of a chunk or segment that was read.')]],
    };
    segments.push(segment ? { ...segment, length: Math.min(segment.length, rest.length) } : rest);
    offset = endOf(segments[segments.length - 1]);
  }
  return segments;
}
