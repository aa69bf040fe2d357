// Mistakes that leave the rows whole: another way up, other colours. Only the eye can settle most of them.
import { isIndexed, masksOfBytes, sameMasks } from '../../../format';
import type { Dib, Overrides } from '../../../format';
import { scatter } from '../measure/sample';
import type { Change } from './storages';

const change = (prior: number, overrides: Overrides): Change => ({ prior, overrides });

/** All priors are in bits, by how often people report each mistake. */
const TURNS: readonly Change[] = [
  change(0, {}),
  change(1, { flipRows: true }),
  change(1.8, { mirror: true }),
  change(1.9, { transpose: true }),
  change(3.2, { flipRows: true, mirror: true }),
  change(4.2, { transpose: true, flipRows: true, mirror: true }),
  change(4.3, { transpose: true, flipRows: true }),
  change(4.4, { transpose: true, mirror: true }),
];

const OTHER_ORDERS = {
  24: { GRB: 3.3, BRG: 3.5, GBR: 3.5, RBG: 3.5 },
  32: { ARGB: 3, ABGR: 3.2, RGBA: 3, BGRA: 3, GRBA: 5, BRGA: 5.5, GBRA: 5.5, RBGA: 5.5 },
};
const RECOLOURING = {
  redForBlue: 1,
  inverted: 2.2,
  invertedMono: 0.5,
  ignoredAlpha: 1.5,
  fourthByte: 3.5,
  /** For the orders that put alpha first, where the last byte is flat, and taken off where the first is. */
  flatByte: 4,
  undeclaredAlpha: 3,
};
/** Two mistakes at once, beyond the cost of each. Top-down RGB is one mistake: another library's buffer, as it is. */
const BOTH = { usual: 2, topDownRgb: 0.8 };
const PIXELS_PROBED = 1024;

/** Whether a byte of the 32-bit pixels is always 0 or always 255, as a spare one is. */
function isFlat(data: Uint8Array, byte: number): boolean {
  const levelAt = (probe: number): number => data[4 * Math.floor(scatter(probe) * (data.length >> 2)) + byte];
  for (let probe = 1; probe < PIXELS_PROBED; probe++) if (levelAt(probe) !== levelAt(0)) return false;
  return levelAt(0) % 255 === 0;
}

function* recolourings(dib: Dib, data: Uint8Array, bitCount: number): Generator<Change> {
  yield change(0, {});
  yield change(RECOLOURING.redForBlue, { swapRedBlue: true });
  yield change(bitCount === 1 ? RECOLOURING.invertedMono : RECOLOURING.inverted, { invert: true });
  if (isIndexed(dib) && bitCount <= 8) return;
  const hasAlpha = (dib.masks?.alpha ?? 0) !== 0;
  if (hasAlpha) yield change(RECOLOURING.ignoredAlpha, { alpha: 'ignore' });
  else if (bitCount === 32) yield change(RECOLOURING.fourthByte, { alpha: 'fourth-byte' });
  if (dib.encoding !== 'plain' || (bitCount !== 24 && bitCount !== 32)) return;
  const alphaFirst = RECOLOURING.flatByte * (Number(isFlat(data, 3)) - Number(isFlat(data, 0)));
  for (const [letters, usualPrior] of Object.entries(OTHER_ORDERS[bitCount])) {
    const prior = usualPrior + (letters.startsWith('A') ? alphaFirst : 0);
    const opaque = letters.replace('A', 'X');
    const [usual, other] = hasAlpha ? [letters, opaque] : [opaque, letters];
    if (!dib.masks || !sameMasks(masksOfBytes(usual), dib.masks)) yield change(prior, { byteOrder: usual });
    if (letters.startsWith('A')) yield change(prior + RECOLOURING.undeclaredAlpha, { byteOrder: other });
  }
}

/** Every way to show the rows as `stored` finds them. Any mistake here costs `surcharge` more. */
export function* showingsOf(
  dib: Dib,
  data: Uint8Array,
  stored: Overrides,
  surcharge: number,
): Generator<Change> {
  const isExchanged = stored.width === dib.height && stored.height === dib.width;
  const colourings = [...recolourings(dib, data, stored.bitCount ?? dib.bitCount)];
  for (const turn of TURNS) {
    // Exchanged loops exchange the sides too, so that is one mistake.
    const isSameMistake = isExchanged && turn.overrides.transpose;
    const turnPrior = isSameMistake ? turn.prior / 8 : turn.prior;
    for (const colours of colourings) {
      const [isTurned, isRecoloured] = [turn, colours].map(
        ({ overrides }) => Object.keys(overrides).length > 0,
      );
      const isTopDownRgb = colours.overrides.swapRedBlue && turn === TURNS[1];
      const both = !isTurned || !isRecoloured ? 0 : isTopDownRgb ? BOTH.topDownRgb : BOTH.usual;
      const extra = isRecoloured || (isTurned && !isSameMistake) ? surcharge : 0;
      yield change(turnPrior + colours.prior + both + extra, {
        ...stored,
        ...turn.overrides,
        ...colours.overrides,
      });
    }
  }
}
