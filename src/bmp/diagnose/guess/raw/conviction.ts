// Whether bytes that nothing vouches for are a picture at all. Most arrays are tables, keys, tunes or firmware.
import { frameBytesOf, PIXEL_FORMATS } from '../../../format';
import type { RawLayout } from '../../../format';
import type { Looks } from '../measure/looks';
import type { Scales, Weighed } from '../measure/weigh';
import { heightsCommonAt } from './priors';

const LEAST = { bytes: 64, side: 8 };
const MOST = {
  /** Of what the bytes cost as one long line: rows have to help. */
  shareOfLine: { mono: 0.8, other: 0.97 },
  bitsPerByte: 6.5,
  /** In noise of one bit, three pixels in four are busy. In any other, all are. */
  busy: { mono: 0.4, other: 0.6 },
  /** A table of small numbers in wide elements is all but transparent. */
  unseen: 0.8,
};
const LINE_FORMATS = ['grey8', 'rgb565-le', 'rgb888', 'bgra8888'] as const;

export function looksLikePicture(
  { layout, bitsPerByte, traits }: Weighed & Pick<Looks, 'traits'> & { layout: RawLayout },
  scales: Scales,
  bytes: number,
): boolean {
  const depth = PIXEL_FORMATS[layout.format].bits === 1 ? 'mono' : 'other';
  // Filling a display exactly speaks for it too.
  const isDisplay = heightsCommonAt(layout.width).includes(layout.height) && frameBytesOf(layout) === bytes;
  const asLine = Math.min(
    ...LINE_FORMATS.map((format) => scales.bitsPerByte({ format, width: bytes, height: 1, offset: 0 })),
  );
  return (
    bytes >= LEAST.bytes &&
    Math.min(layout.width, layout.height) >= LEAST.side &&
    bitsPerByte < Math.min(MOST.shareOfLine[isDisplay ? 'other' : depth] * asLine, MOST.bitsPerByte) &&
    traits.busy < MOST.busy[depth] &&
    traits.invisible + traits.translucent < MOST.unseen &&
    traits.faint === 0
  );
}
