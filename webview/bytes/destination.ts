// Reads the Go To box: an offset in any usual spelling, or a pixel.
import * as l10n from '@vscode/l10n';
import { dimensions, grouped, hex, readOffset, rectHolds, sentences, wholeOf } from '../../src/bmp/base';
import type { Point, Size } from '../../src/bmp/base';

export interface Destination {
  /** How the entry was read, or why it leads nowhere. */
  readonly message: string;
  readonly offset?: number;
  readonly pixel?: Point;
}

const HELP = l10n.t('Type an offset such as 1078, 0x436 or 436h, or a pixel such as 10,20.');

function asPixel(entry: string, picture: Size | undefined): Destination | undefined {
  const pair = /^\(?(\d+) *[,;] *(\d+)\)?$/.exec(entry);
  if (!pair) return undefined;
  const [x, y] = pair.slice(1).map(Number);
  if (!picture) return { message: l10n.t('The file has no picture, so it has no pixels to go to.') };
  return rectHolds(wholeOf(picture), { x, y })
    ? { pixel: { x, y }, message: l10n.t('Read as the pixel at x = {0}, y = {1}, from the top left.', x, y) }
    : { message: l10n.t('The picture is {0}, so it has no pixel ({1}, {2}).', dimensions(picture), x, y) };
}

function asOffset(entry: string, fileLength: number): Destination {
  // A line of a hex dump starts with its offset.
  const read = readOffset(/^[\da-f]{6,}:?(?= +[\da-f]{2})/i.exec(entry)?.[0] ?? entry, 'hex');
  if (!read) return { message: HELP };
  const { offset, notation } = read;
  const message =
    notation === 'hex'
      ? l10n.t('Read as hex: {0} is byte {1}.', hex(offset), grouped(offset))
      : l10n.t('Read as decimal: byte {0} is {1}.', grouped(offset), hex(offset));
  return offset < fileLength
    ? { offset, message }
    : { message: sentences(message, l10n.t('The file ends at {0}.', hex(fileLength - 1))) };
}

export function readDestination(typed: string, fileLength: number, picture?: Size): Destination {
  const entry = typed.trim();
  const pixel = asPixel(entry, picture);
  // 66,614 is a number where the picture has no such pixel, and 1,078 always: nobody writes y as 078.
  const isGrouped = /^[1-9]\d{0,2},\d{3}$/.test(entry) && (!pixel?.pixel || entry.includes(',0'));
  return pixel && !isGrouped ? pixel : asOffset(entry, fileLength);
}
