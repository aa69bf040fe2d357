// The options of `convert` that say how to read pixels that have no header.
import * as l10n from '@vscode/l10n';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { Refusal } from '../bmp/base';
import type { Size } from '../bmp/base';
import type { PixelFormatName, RawLayout } from '../bmp/format';
import { choosePixelFormat } from './names';
import { offsetValue, parsedBy, wholeNumber } from './optionValues';

export interface RawOptions {
  readonly raw?: PixelFormatName;
  readonly size?: Size;
  readonly stride?: number;
  readonly offset?: number;
  readonly flip?: boolean;
  readonly transpose?: boolean;
  /** From 1. */
  readonly frame?: number;
}

const NEED_RAW = ['size', 'stride', 'offset', 'flip', 'transpose', 'frame'] as const;

function sizeValue(text: string): Size {
  const [width = 0, height = 0] = /^(\d{1,9}) *[x×*] *(\d{1,9})$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (width === 0 || height === 0) throw new InvalidArgumentError(l10n.t('Write a size such as 320x240.'));
  return { width, height };
}

/** Undefined where the input is to be read by its own headers. */
export function rawLayoutOf(options: RawOptions): RawLayout | undefined {
  const { raw: format, size, stride, offset = 0, flip, transpose, frame = 1 } = options;
  if (format === undefined) {
    const idle = NEED_RAW.find((key) => options[key] !== undefined);
    if (idle) throw new Refusal(l10n.t('{0} describes raw pixels, so it needs --raw FORMAT.', `--${idle}`));
    return undefined;
  }
  if (!size) throw new Refusal(l10n.t('--raw needs --size, as in --size 320x240. “guess” suggests both.'));
  return { format, ...size, stride, offset, flip, transpose, frame: frame - 1 };
}

export function addRawOptions(command: Command): void {
  command
    .optionsGroup('For an input that has no header (“guess” suggests these):')
    .option(
      '--raw <format>',
      'read it as pixels in one of the raw formats below',
      parsedBy(choosePixelFormat),
    )
    .option('--size <WxH>', 'the pixels in a stored row, and the rows', sizeValue)
    .option('--stride <bytes>', 'from one row to the next; by default there is no padding', offsetValue)
    .option('--offset <bytes>', 'where the pixels start', offsetValue)
    .option('--flip', 'the bottom row is stored first')
    .option('--transpose', 'each stored row is a column of the picture')
    .option('--frame <number>', 'which of many frames, from 1', wholeNumber(1));
}
