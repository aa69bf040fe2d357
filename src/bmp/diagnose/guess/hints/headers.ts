// The small headers that converters put before their pixels. One counts only where its size fits the length.
import { asciiText, viewOf } from '../../../base';
import { frameBytesOf, PIXEL_FORMAT_NAMES, rawPaletteBytes } from '../../../format';
import type { PixelFormatName } from '../../../format';
import { STRENGTH } from './clues';
import type { SizeClue } from './clues';
import { formatsLike, formatsOfDepth } from './words';

type Header = SizeClue & Required<Pick<SizeClue, 'width' | 'height' | 'offset'>>;

const HEADER_BYTES = 12;
const strength = STRENGTH.stated;

const LVGL_8_FORMATS: Readonly<Partial<Record<number, RegExp>>> = {
  4: /^(rgb565-.e|rgb332|bgrx8888)$/,
  5: /^(rgb565-.e-alpha|bgra8888)$/,
  6: /^(rgb565-.e|rgb332|bgrx8888)$/,
  7: /^indexed1/,
  8: /^indexed2/,
  9: /^indexed4/,
  10: /^indexed8/,
  11: /^mono-rows-msb/,
  12: /^grey2$/,
  13: /^grey4$/,
  14: /^grey8/,
};

const LVGL_9_MAGIC = 0x19;
const LVGL_9_FORMATS: Readonly<Partial<Record<number, PixelFormatName>>> = {
  0x06: 'grey8',
  0x07: 'indexed1',
  0x08: 'indexed2',
  0x09: 'indexed4',
  0x0a: 'indexed8',
  0x0e: 'grey8',
  0x0f: 'bgr888',
  0x10: 'bgra8888',
  0x11: 'bgrx8888',
  0x12: 'rgb565-le',
  0x14: 'rgb565-le-alpha-plane',
};

function* lvgl(view: DataView): Generator<Header> {
  const word = view.getUint32(0, true);
  const old = LVGL_8_FORMATS[word & 0x3ff];
  if (old)
    yield {
      width: (word >> 10) & 0x7ff,
      height: word >>> 21,
      offset: 4,
      formats: formatsLike(old),
      strength,
    };
  const format = LVGL_9_FORMATS[view.getUint8(1)];
  if (view.getUint8(0) !== LVGL_9_MAGIC || !format) return;
  const [width, height, stride] = [4, 6, 8].map((at) => view.getUint16(at, true));
  yield { width, height, stride: stride || undefined, offset: 12, formats: [format], strength };
}

/** A scan byte, the depth, the width and the height. Colour adds two bytes. */
export function* image2Lcd(bytes: Uint8Array): Generator<Header> {
  const view = viewOf(bytes);
  const [scan, depth] = bytes;
  const isBigEndian = (scan & 0x10) !== 0;
  const [width, height] = [2, 4].map((at) => view.getUint16(at, !isBigEndian));
  const formats = formatsOfDepth(depth).filter(
    (name) => !(isBigEndian ? /-le|grey16/ : /-be|grey16/).test(name),
  );
  const offset = depth > 8 ? 8 : 6;
  yield { width, height, offset, formats, strength };
  if ((scan & 3) === 1) yield { width: height, height: width, offset, formats, strength };
}

/** The width and the height and no more, as Arduboy's sprites and many programs' own dumps have. */
function* barePair(view: DataView): Generator<Header> {
  yield { width: view.getUint8(0), height: view.getUint8(1), offset: 2, strength: STRENGTH.near };
  for (const isLittle of [true, false]) {
    yield { width: view.getUint16(0, isLittle), height: view.getUint16(2, isLittle), offset: 4, strength };
    for (const offset of [8, 12, 16])
      yield { width: view.getUint32(0, isLittle), height: view.getUint32(4, isLittle), offset, strength };
  }
}

function* netpbm(bytes: Uint8Array): Generator<Header> {
  const text = asciiText(bytes.map((byte) => (byte === 10 || byte === 13 ? 32 : byte)));
  const match = /^P(?:4 +(\d+) +(\d+)|[56] +(\d+) +(\d+) +\d+) /.exec(text);
  if (!match) return;
  const [width, height] = match.slice(1).filter(Boolean).map(Number);
  yield {
    width,
    height,
    offset: match[0].length,
    formats: ['mono-rows-msb', 'grey8', 'grey16-be', 'rgb888'],
    strength,
  };
}

export function headerClues(data: Uint8Array, length: number): SizeClue[] {
  if (data.length < HEADER_BYTES) return [];
  const view = viewOf(data);
  const headers = [...lvgl(view), ...image2Lcd(data), ...barePair(view), ...netpbm(data.subarray(0, 32))];
  return headers.flatMap((header) => {
    const { width, height, stride, offset } = header;
    if (Math.min(width, height) < 2) return [];
    const formats = (header.formats ?? PIXEL_FORMAT_NAMES).filter((format) => {
      const frameBytes = frameBytesOf({ format, width, height, stride, offset });
      const frames = (length - offset - rawPaletteBytes(format)) / frameBytes;
      // A sprite's frames share its header.
      return (
        frames === 1 ||
        (format === 'mono-pages-lsb' &&
          Number.isInteger(frames) &&
          frames > 0 &&
          Math.min(width, height) >= 5)
      );
    });
    return formats.length > 0 ? [{ ...header, formats }] : [];
  });
}
