// The options of `convert` that say how to read its input. `guess` suggests them.
import * as l10n from '@vscode/l10n';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { Refusal } from '../../bmp/base';
import type { Size } from '../../bmp/base';
import { PLAIN_DEPTHS } from '../../bmp/format';
import type { Overrides, PixelFormatName, RawLayout } from '../../bmp/format';
import { choosePixelFormat } from '../names';
import { offsetValue, parsedBy, wholeNumber } from '../optionValues';

type SameAsOverrides =
  | 'bitCount'
  | 'layout16'
  | 'swapBytes'
  | 'lowBitsFirst'
  | 'byteOrder'
  | 'swapRedBlue'
  | 'alpha'
  | 'mirror'
  | 'stride'
  | 'transpose';

export interface InputOptions extends Pick<Overrides, SameAsOverrides> {
  readonly array?: string;
  readonly raw?: PixelFormatName;
  readonly size?: Size;
  readonly offset?: number;
  readonly flip?: boolean;
  readonly invertBits?: boolean;
  /** These two count from 1. */
  readonly frame?: number;
  readonly reading?: number;
}

const BITMAP_ONLY = [
  'reading',
  'bitCount',
  'layout16',
  'swapBytes',
  'lowBitsFirst',
  'byteOrder',
  'swapRedBlue',
  'alpha',
  'invertBits',
  'mirror',
] as const;

const LAYOUT = ['size', 'stride', 'offset', 'flip', 'transpose'] as const;

function firstGiven(options: InputOptions, keys: readonly (keyof InputOptions)[]): string | undefined {
  const key = keys.find((each) => options[each] !== undefined);
  return key && `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

const withoutAbsent = <Values extends object>(values: Values): Partial<Values> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;

/** As much of a raw layout as was given. */
export function knownLayoutOf(options: InputOptions): Partial<RawLayout> {
  const idle = firstGiven(options, BITMAP_ONLY);
  if (idle) throw new Refusal(l10n.t('{0} applies to a BMP, and not to raw pixels.', idle));
  const { raw: format, size, stride, offset, flip, transpose } = options;
  return withoutAbsent({ format, ...size, stride, offset, flip, transpose });
}

/** Undefined where the headers are to be believed. */
export function overridesOf(options: InputOptions): Overrides | undefined {
  if (options.frame !== undefined) throw new Refusal(l10n.t('--frame applies to raw pixels. Add --raw.'));
  const { stride, bitCount, layout16, swapBytes, lowBitsFirst, byteOrder, swapRedBlue, alpha } = options;
  const overrides = withoutAbsent({
    ...options.size,
    pixelOffset: options.offset,
    flipRows: options.flip,
    invert: options.invertBits,
    mirror: options.mirror,
    transpose: options.transpose,
    stride,
    bitCount,
    layout16,
    swapBytes,
    lowBitsFirst,
    byteOrder,
    swapRedBlue,
    alpha,
  });
  return Object.keys(overrides).length > 0 ? overrides : undefined;
}

/** For a PNG or JPEG, which is read in one way only. */
export function requireNoLayout(options: InputOptions, format: string): void {
  const idle = firstGiven(options, [...LAYOUT, ...BITMAP_ONLY]);
  if (idle) throw new Refusal(l10n.t('{0} applies to a BMP or raw pixels, and this is a {1}.', idle, format));
}

function sizeValue(text: string): Size {
  const [width = 0, height = 0] = /^(\d{1,9}) *[x×*] *(\d{1,9})$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (width === 0 || height === 0) throw new InvalidArgumentError(l10n.t('Write a size such as 320x240.'));
  return { width, height };
}

function strideValue(text: string): number {
  const stride = offsetValue(text);
  if (stride === 0) throw new InvalidArgumentError(l10n.t('Write a whole number from {0}.', 1));
  return stride;
}

function bitCountValue(text: string): number {
  const bits = PLAIN_DEPTHS.find((depth) => String(depth) === text);
  if (!bits) throw new InvalidArgumentError(l10n.t('Write one of {0}.', PLAIN_DEPTHS.join(', ')));
  return bits;
}

function byteOrderValue(text: string): string {
  const letters = text.toUpperCase();
  if (/^A?BGR$|^BGRX$/.test(letters.split('').sort().join(''))) return letters;
  throw new InvalidArgumentError(l10n.t('Write R, G, B and perhaps A or X, each once, as in GRB or ARGB.'));
}

export function addInputOptions(command: Command): void {
  command
    .optionsGroup('How to read raw pixels or an array; “guess” suggests these:')
    .option('--array <name>', 'the array to read from source code; by default the largest')
    .option('--raw <format>', 'one of the raw formats below', parsedBy(choosePixelFormat))
    .option('--size <WxH>', 'the pixels in a stored row, and the rows', sizeValue)
    .option('--stride <bytes>', 'from one row to the next', strideValue)
    .option('--offset <bytes>', 'where the pixels start', offsetValue)
    .option('--flip', 'the rows are stored in the other order')
    .option('--transpose', 'each stored row is a column of the picture')
    .option('--frame <number>', 'which of many frames, from 1', wholeNumber(1))
    .optionsGroup('How to read a BMP that looks wrong, with --size to --transpose above:')
    .option('--reading <number>', 'start from this repair, as “repair” counts them', wholeNumber(1))
    .option('--bit-count <bits>', "in place of the header's", bitCountValue)
    .addOption(new Option('--layout16 <layout>', 'of 16-bit pixels').choices(['555', '565']))
    .option('--swap-bytes', '16-bit pixels have the high byte first')
    .option('--low-bits-first', "a byte's left pixel is in its low bits")
    .option('--byte-order <letters>', "a pixel's bytes, such as GRB or ARGB; X is spare", byteOrderValue)
    .option('--swap-red-blue', 'red and blue have changed places')
    .addOption(new Option('--alpha <use>', 'where alpha comes from').choices(['ignore', 'fourth-byte']))
    .option('--invert-bits', 'every stored bit is inverted')
    .option('--mirror', 'each row is stored from right to left');
}
