// Read from src/libs/bmp/lv_bmp.c in lvgl/lvgl at 003197f and b7a9144, and from the same file in v8.4.0.
import * as l10n from '@vscode/l10n';
import { printable } from '../../base';
import { MASKS_565, MASKS_888 } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, FOURTH_BYTE, readsAlpha } from '../rules/channels';
import { crashing, hasDepth, when } from '../rules/conditions';
import { bottomUp, depths, headerOf40OrMore, sizeWithin, uncompressed } from '../rules/header';

const lowerCaseExtension: Rule = ({ fileName }, { name }) =>
  fileName === undefined || fileName.endsWith('.bmp')
    ? undefined
    : {
        field: 'File name',
        offset: 0,
        length: 0,
        message: l10n.t(
          "The file's name is “{0}”. {1} picks its decoder by the extension. End the name with “.bmp”, in lower case.",
          printable(fileName),
          name,
        ),
      };

const knownDepth = depths(16, 24, 32);

export const LVGL: LoaderSpec = {
  id: 'lvgl',
  aliases: ['lvgl9', 'lv_bmp'],
  name: 'LVGL',
  versions: ['9'],
  evidence: 'tested',
  assumes: l10n.t('LVGL needs LV_USE_BMP, and reads bitmaps only from files whose names end in “.bmp”.'),
  takes16BitsAs565: true,
  requirements: [
    headerOf40OrMore,
    when(hasDepth(8, 64), crashing(knownDepth)),
    knownDepth,
    lowerCaseExtension,
  ],
  misreadings: [
    uncompressed,
    bottomUp,
    assumesLayout(({ bitCount }) => (bitCount === 16 ? MASKS_565 : MASKS_888)),
    readsAlpha(({ bitCount }) => ({ mask: bitCount === 32 ? FOURTH_BYTE : 0 })),
  ],
};

/** A picture's header has 11 bits for each side. */
const sidesOf11Bits = sizeWithin({ side: 2047 });

/** Version 8 copies rows into the frame buffer, so a file must have the display's depth. */
export const LVGL_8: LoaderSpec = {
  ...LVGL,
  id: 'lvgl@8',
  aliases: ['lvgl8', 'lvgl@8-16bit'],
  name: 'LVGL 8',
  versions: ['8.4'],
  assumes: l10n.t('LVGL 8 needs LV_USE_BMP, and LV_COLOR_DEPTH is taken to be 16. For 32, use lvgl@8-32bit.'),
  requirements: [headerOf40OrMore, depths(16), lowerCaseExtension],
  misreadings: [...LVGL.misreadings, sidesOf11Bits],
};

export const LVGL_8_AT_32_BITS: LoaderSpec = {
  ...LVGL_8,
  id: 'lvgl@8-32bit',
  aliases: [],
  name: 'LVGL 8 (LV_COLOR_DEPTH 32)',
  assumes: l10n.t('LVGL 8 needs LV_USE_BMP.'),
  requirements: [headerOf40OrMore, depths(24, 32), lowerCaseExtension],
};
