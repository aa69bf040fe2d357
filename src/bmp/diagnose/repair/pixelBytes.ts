// Repairs that move bytes within each uncompressed pixel.
import * as l10n from '@vscode/l10n';
import { exchangeBytes } from '../../base';
import type { Draft } from './draft';

function exchange(draft: Draft, pairs: readonly (readonly [number, number])[]): void {
  const { stride, width, bitCount } = draft.layout;
  draft.pixels = exchangeBytes(draft.pixels, { stride, units: width, unitBytes: bitCount / 8 }, pairs);
}

/** For 16 bits. Gives the change as a sentence. */
export function swapWordBytes(draft: Draft): string {
  exchange(draft, [[0, 1]]);
  return l10n.t('Exchanged the two bytes of each pixel.');
}

/** For 24 and 64 bits, which have no masks. Gives the change as a sentence. */
export function swapRedBlueBytes(draft: Draft): string {
  exchange(
    draft,
    draft.header.bitCount === 64
      ? [
          [0, 4],
          [1, 5],
        ]
      : [[0, 2]],
  );
  return l10n.t('Exchanged red and blue in each pixel.');
}
