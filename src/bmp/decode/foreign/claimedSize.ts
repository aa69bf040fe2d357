// Checks on the size that a PNG or JPEG claims, made before anything is allocated for it.
import * as l10n from '@vscode/l10n';
import { byteCount, dimensions, grouped, LIMITS, Refusal } from '../../base';
import type { Size } from '../../base';

type FormatName = 'PNG' | 'JPEG';

export function requireUsableSize(format: FormatName, size: Size): void {
  const pixels = size.width * size.height;
  if (pixels === 0)
    throw new Refusal(l10n.t('The {0} is {1}, so it has no pixels.', format, dimensions(size)));
  if (pixels > LIMITS.foreignPixels) {
    throw new Refusal(
      l10n.t(
        'The {0} is {1}. The limit for a PNG or JPEG is {2} pixels.',
        format,
        dimensions(size),
        grouped(LIMITS.foreignPixels),
      ),
    );
  }
}

export function requireEnoughData(format: FormatName, size: Size, held: number, leastNeeded: number): void {
  if (held < leastNeeded) {
    throw new Refusal(
      l10n.t(
        'The {0} claims {1} pixels, more than its {2} of pixel data can hold.',
        format,
        dimensions(size),
        byteCount(held),
      ),
    );
  }
}
