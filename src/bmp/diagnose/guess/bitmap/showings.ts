// Mistakes that leave the rows whole: another way up, other colours. Only the eye can settle most of them.
import { isIndexed, masksOfBytes, sameMasks } from '../../../format';
import type { Dib, Overrides } from '../../../format';
import type { Change } from './storages';

const change = (prior: number, overrides: Overrides): Change => ({ prior, overrides });

/** In bits, by how often people report each. */
const TURNS: readonly Change[] = [
  change(0, {}),
  change(1, { flipRows: true }),
  change(2, { mirror: true }),
  change(2.6, { transpose: true }),
  change(3.2, { flipRows: true, mirror: true }),
  change(3.8, { transpose: true, flipRows: true, mirror: true }),
  change(4, { transpose: true, flipRows: true }),
  change(4.1, { transpose: true, mirror: true }),
];

/** Where the sides are exchanged, the loops are as likely to be. */
const TURNS_OF_EXCHANGED: readonly Change[] = TURNS.map(({ prior, overrides }) =>
  change(overrides.transpose ? prior - 2.5 : prior + Math.sign(prior), overrides),
);

const OTHER_ORDERS = {
  24: { GRB: 3.4, BRG: 3.8, GBR: 3.8, RBG: 3.8 },
  32: { ARGB: 2, ABGR: 2.4, RGBA: 3, BGRA: 3, GRBA: 5, BRGA: 5.5, GBRA: 5.5, RBGA: 5.5 },
};
const RECOLOURING = { redForBlue: 1, inverted: 2.4, invertedMono: 0.5, ignoredAlpha: 1.5, fourthByte: 3.5 };
/** Two mistakes at once, beyond the cost of each. Top-down RGB is one mistake: another library's buffer, as it is. */
const BOTH = { usual: 1.5, topDownRgb: 0.8 };

function* recolourings(dib: Dib, bitCount: number): Generator<Change> {
  yield change(0, {});
  yield change(RECOLOURING.redForBlue, { swapRedBlue: true });
  yield change(bitCount === 1 ? RECOLOURING.invertedMono : RECOLOURING.inverted, { invert: true });
  if (isIndexed(dib) && bitCount <= 8) return;
  const hasAlpha = (dib.masks?.alpha ?? 0) !== 0;
  if (hasAlpha) yield change(RECOLOURING.ignoredAlpha, { alpha: 'ignore' });
  else if (bitCount === 32) yield change(RECOLOURING.fourthByte, { alpha: 'fourth-byte' });
  if (dib.encoding !== 'plain' || (bitCount !== 24 && bitCount !== 32)) return;
  for (const [letters, prior] of Object.entries(OTHER_ORDERS[bitCount])) {
    const opaque = letters.replace('A', 'X');
    const [usual, other] = hasAlpha ? [letters, opaque] : [opaque, letters];
    if (!dib.masks || !sameMasks(masksOfBytes(usual), dib.masks)) yield change(prior, { byteOrder: usual });
    if (other !== usual && letters.startsWith('A')) yield change(prior + 2, { byteOrder: other });
  }
}

/** Every way to show the rows as `stored` finds them. */
export function* showingsOf(dib: Dib, stored: Overrides): Generator<Change> {
  const isExchanged = stored.width === dib.height && stored.height === dib.width;
  for (const turn of isExchanged ? TURNS_OF_EXCHANGED : TURNS) {
    for (const colours of recolourings(dib, stored.bitCount ?? dib.bitCount)) {
      const isTopDownRgb =
        colours.overrides.swapRedBlue && turn.overrides.flipRows && Object.keys(turn.overrides).length === 1;
      const extra = turn.prior === 0 || colours.prior === 0 ? 0 : isTopDownRgb ? BOTH.topDownRgb : BOTH.usual;
      yield change(turn.prior + colours.prior + extra, {
        ...stored,
        ...turn.overrides,
        ...colours.overrides,
      });
    }
  }
}
