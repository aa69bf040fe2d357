// Read from LGFXBase::draw_bmp and misc/bitmap.hpp in lovyan03/LovyanGFX at 1.2.20.
import * as l10n from '@vscode/l10n';
import { COMPRESSION, MASKS_565, MASKS_888 } from '../../format';
import type { LoaderSpec } from '../loader';
import { assumesLayout, ignoresAlpha } from '../rules/channels';
import { when } from '../rules/conditions';
import { compressions, depths, headerOf40OrMore, onePlane, uncompressed } from '../rules/header';
import { rleWithout } from '../rules/rle';
import { isRle } from '../scans/rleTraits';

const { rgb, rle8, rle4, bitfields } = COMPRESSION;

export const LOVYAN_GFX: LoaderSpec = {
  id: 'lovyangfx',
  aliases: ['lgfx', 'm5gfx'],
  name: 'LovyanGFX',
  versions: ['1.2.20'],
  evidence: 'tested',
  assumes: l10n.t('The rules are those of drawBmp and drawBmpFile, not of createFromBmp.'),
  takes16BitsAs565: true,
  requirements: [
    headerOf40OrMore,
    onePlane,
    depths(1, 2, 4, 8, 16, 24, 32),
    compressions(rgb, rle8, rle4, bitfields),
  ],
  misreadings: [
    when((dib) => !isRle(dib), uncompressed),
    rleWithout('delta', 'past-multiple-of-4', 'split-rle4-literal'),
    assumesLayout(({ bitCount }) => (bitCount === 16 ? MASKS_565 : MASKS_888)),
    ignoresAlpha,
  ],
};
