// Read from src/libs/bmp/lv_bmp.c in lvgl/lvgl at 003197f and b7a9144.
import { printable } from '../../base';
import { MASKS_565, MASKS_888 } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, FOURTH_BYTE, readsAlpha } from '../rules/channels';
import { bottomUp, depths, headerOf40OrMore, uncompressed } from '../rules/header';

const lowerCaseExtension: Rule = ({ fileName }, { name }) =>
  fileName === undefined || fileName.endsWith('.bmp')
    ? undefined
    : {
        field: 'File name',
        offset: 0,
        length: 0,
        message: `The file's name is “${printable(fileName)}”. ${name} picks its decoder by the extension. End the name with “.bmp”, in lower case.`,
      };

export const LVGL: LoaderSpec = {
  id: 'lvgl',
  aliases: ['lvgl9', 'lv_bmp'],
  name: 'LVGL',
  versions: ['9'],
  evidence: 'source',
  assumes: 'LVGL needs LV_USE_BMP, and reads bitmaps only from files whose names end in “.bmp”.',
  takes16BitsAs565: true,
  requirements: [headerOf40OrMore, depths(16, 24, 32), lowerCaseExtension],
  misreadings: [
    uncompressed,
    bottomUp,
    assumesLayout(({ bitCount }) => (bitCount === 16 ? MASKS_565 : MASKS_888)),
    readsAlpha(({ bitCount }) => ({ mask: bitCount === 32 ? FOURTH_BYTE : 0 })),
  ],
};
