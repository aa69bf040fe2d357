// Read from src/header, src/raw_bmp.rs and src/raw_iter.rs in embedded-graphics/tinybmp at 4b307a8.
import * as l10n from '@vscode/l10n';
import { grouped } from '../../base';
import { COMPRESSION, defaultMasks, MASKS_555, MASKS_565, MASKS_888 } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, ignoresAlpha, maskLayouts } from '../rules/channels';
import { hasBitfields, hasDepth, when } from '../rules/conditions';
import { bottomUp, compressions, depths, headerSizes, uncompressed } from '../rules/header';
import { reaches, uncompressedBytes, wholePalette, wholeRows } from '../rules/placement';
import { atInfoField } from '../rules/reasons';
import { rleWithout } from '../rules/rle';
import { isRle } from '../scans/rleTraits';

const { rgb, rle8, rle4, bitfields } = COMPRESSION;

const readsMasks = (dib: Dib): boolean => hasDepth(16, 32)(dib) && hasBitfields(dib) && dib.header.size >= 56;

const trustsImageSize = ({ header }: Dib): boolean => header.compression !== rgb;

const rightImageSize: Rule = ({ dib }, { name }) => {
  const { imageSize } = dib.header;
  const needed = isRle(dib) ? dib.pixelLength : uncompressedBytes(dib);
  // RLE data can do without its two end marks; uncompressed rows are counted back from the last.
  const fits = isRle(dib) ? imageSize >= needed - 4 : Math.floor(imageSize / dib.stride) === dib.height;
  if (fits) return undefined;
  const explanation = l10n.t(
    '{0} takes that as the length of the pixel data. Write {1}.',
    name,
    grouped(needed),
  );
  return atInfoField(dib, 'imageSize', explanation);
};

export const TINYBMP: LoaderSpec = {
  id: 'tinybmp',
  aliases: ['embedded-graphics'],
  name: 'tinybmp',
  versions: ['0.7.0'],
  evidence: 'tested',
  requirements: [
    headerSizes(40, 56, 108, 124),
    depths(1, 4, 8, 16, 24, 32),
    compressions(rgb, rle8, rle4, bitfields),
    when(readsMasks, maskLayouts({ 16: [MASKS_565, MASKS_555], 32: [MASKS_888] })),
    wholePalette,
    when((dib) => !trustsImageSize(dib), wholeRows),
    when(
      trustsImageSize,
      reaches((dib) => dib.pixelOffset + dib.header.imageSize, l10n.t('as much data as biSizeImage gives')),
    ),
  ],
  misreadings: [
    when((dib) => !isRle(dib), uncompressed),
    when(trustsImageSize, rightImageSize),
    when(isRle, bottomUp),
    rleWithout('delta', 'empty-row', 'short-row', 'long-run', 'long-literal'),
    assumesLayout((dib) => (readsMasks(dib) ? undefined : defaultMasks(dib.bitCount))),
    ignoresAlpha,
  ],
};
