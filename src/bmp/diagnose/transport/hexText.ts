// Bytes spelled in hex: a serial monitor's output, an array, or a dump with offsets and characters beside it.
import * as l10n from '@vscode/l10n';
import type { Filter } from '../repair/filtered';
import { ENDED, latin1 } from './transport';
import type { Recogniser } from './transport';

/** 42 and 4D, with whatever stands between them. */
const START = /(?:0x|\\x|&h|(?<![\da-z]))42(h?[^\da-z]{0,12}(?:0x|x|h)?)4d/i;
/** With a separator or a prefix for each byte, a byte may lack its leading zero. */
const SEPARATE_BYTE =
  /(?:0x|\\x|&h)([\da-f]{1,2}(?!x))|([\da-f]{1,2})h?(?![\da-z])|([\da-f]{2})(?=[\da-f]{2})/iy;
const UNBROKEN_BYTE = /([\da-f])\r?\n?([\da-f])/iy;
const END = /[\da-z}\]*]/i;
const DUMP_OFFSET = /^\s*(0x)?0{2,}h?:?[\s|]*$/i;

/** The columns of each line that hold bytes. */
interface Columns {
  readonly first: number;
  readonly end: number;
}

/** The state is the column. */
const decoderOf =
  (byte: RegExp, columns: Columns, firstColumn: number): Filter<number> =>
  (bytes, stop, state) => {
    const text = latin1(bytes);
    const output = new Uint8Array(stop);
    let [at, length, column] = [0, 0, state + firstColumn];
    while (at < stop) {
      // A dump puts a star in place of repeated lines.
      const isInside =
        (column >= columns.first && column < columns.end) || (column === 0 && text[at] === '*');
      byte.lastIndex = at;
      const match = isInside ? byte.exec(text) : null;
      if (match) output[length++] = parseInt(match.slice(1).join(''), 16);
      else if (isInside && END.test(text[at]))
        return { output: output.subarray(0, length), consumed: Infinity, state: ENDED };
      const step = match?.[0].length ?? 1;
      column = text[at] === '\n' ? 0 : column + step;
      at += step;
    }
    return { output: output.subarray(0, length), consumed: at, state: column - firstColumn };
  };

export const recogniseHexText: Recogniser = (_, text) => {
  const match = START.exec(text);
  if (!match) return undefined;
  const { index: offset } = match;
  const lineStart = text.lastIndexOf('\n', offset) + 1;
  const column = offset - lineStart;
  const characters = /^[^\n]*?(?=[|;]? ?BM)/.exec(text.slice(offset))?.[0].length ?? Infinity;
  const columns = {
    first: DUMP_OFFSET.test(text.slice(lineStart, offset)) ? column : 0,
    end: column + characters,
  };
  return {
    offset,
    filter: decoderOf(match[1] === '' ? UNBROKEN_BYTE : SEPARATE_BYTE, columns, column),
    finding: {
      code: 'hex-text',
      message: l10n.t(
        'The file is hex text of a bitmap: it has the digits 42 4D where a bitmap has the two bytes “BM”. The bytes were printed, as to a serial monitor or a log, and the text was saved. Turn each pair of hex digits back into a byte, or write the bytes themselves in binary mode.',
      ),
      change: l10n.t('Turned the hex digits into bytes.'),
    },
  };
};
