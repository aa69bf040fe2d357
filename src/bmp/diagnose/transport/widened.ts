// Each byte written as a whole word. Little-endian words of 16 bits are UTF-16, which is a recoding.
import * as l10n from '@vscode/l10n';
import type { Filter } from '../repair/filtered';
import { ENDED } from './transport';
import type { Recogniser } from './transport';

/** The bytes of a word, and the place of its lowest. */
const WORDS = [
  [2, 1],
  [4, 0],
  [4, 3],
  [8, 0],
  [8, 7],
] as const;

const narrowing =
  (size: number, lowest: number): Filter<number> =>
  (bytes, stop) => {
    const output = new Uint8Array(Math.min(Math.ceil(stop / size), Math.floor(bytes.length / size)));
    for (let word = 0; word < output.length; word++) output[word] = bytes[word * size + lowest];
    const consumed = Math.ceil(stop / size) * size;
    return { output, consumed, state: consumed > bytes.length ? ENDED : 0 };
  };

export const recogniseWidened: Recogniser = (start) => {
  const found = WORDS.find(([size, lowest]) =>
    start
      .subarray(0, 2 * size)
      .every((byte, at) => byte === (at === lowest ? 0x42 : at === size + lowest ? 0x4d : 0)),
  );
  if (!found) return undefined;
  const [size, lowest] = found;
  return {
    offset: 0,
    filter: narrowing(size, lowest),
    finding: {
      code: 'bytes-widened',
      message: l10n.t(
        "Each byte was written as a {0}-bit word, so the file is {1} times as long as the bitmap. The bytes were kept in an array of a wider type such as int, or written with Verilog's %u. Use an array of uint8_t, or %c.",
        8 * size,
        size,
      ),
      change: l10n.t('Kept the lowest byte of each {0}-bit word.', 8 * size),
    },
  };
};
