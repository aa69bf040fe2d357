// Read from drivers/video/video_bmp.c in u-boot/u-boot at 6073c36.
import * as l10n from '@vscode/l10n';
import { MASKS_565, MASKS_888 } from '../../format';
import type { LoaderSpec } from '../loader';
import { assumesLayout, ignoresAlpha } from '../rules/channels';
import { isUncompressed, when } from '../rules/conditions';
import { bottomUp, depths, headerOf40OrMore, uncompressed } from '../rules/header';
import { skipsAfterRow } from '../rules/placement';
import { rleWithout } from '../rules/rle';

export const U_BOOT: LoaderSpec = {
  id: 'u-boot',
  name: 'U-Boot',
  versions: ['2026.10-rc2'],
  evidence: 'tested',
  assumes: l10n.t(
    'U-Boot shows a 16-bit or 32-bit file only on a framebuffer of that depth, and needs a build option for each of 16 bits, 24 bits, 32 bits and RLE8.',
  ),
  deviceBoundDepths: [16, 32],
  takes16BitsAs565: true,
  requirements: [headerOf40OrMore, depths(8, 16, 24, 32)],
  misreadings: [
    when(({ encoding }) => encoding !== 'rle8', uncompressed),
    bottomUp,
    // It pads the number of pixels, not of bytes, to a multiple of 4.
    when(
      isUncompressed,
      skipsAfterRow(({ width, bitCount }) => (bitCount === 32 ? 0 : -width & 3)),
    ),
    assumesLayout(({ bitCount }) => (bitCount === 16 ? MASKS_565 : MASKS_888)),
    ignoresAlpha,
    rleWithout('no-end-marker', 'delta', 'empty-row', 'short-row'),
  ],
};
