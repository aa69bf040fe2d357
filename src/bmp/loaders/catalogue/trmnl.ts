// Read from lib/trmnl/src/bmp.cpp, src/bl.cpp and src/display.cpp in usetrmnl/trmnl-firmware at v1.4.8
// and v1.8.15.
import * as l10n from '@vscode/l10n';
import { byteCount, dimensions, grouped, hexBytes } from '../../base';
import type { Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { hasDepth, inVersion, when } from '../rules/conditions';
import { bottomUp, depths, headerSizes, uncompressed } from '../rules/header';
import { USUAL_PALETTE_OFFSET } from '../rules/palette';
import { atFileEnd, atFileField, atInfoField, atPalette } from '../rules/reasons';

const SCREEN = { width: 800, height: 480 };
const PIXEL_OFFSET = 62;
const PIXEL_BYTES = 48_000;
const LARGEST_DOWNLOAD = 90_000;

const BLACK_FIRST = '00 00 00 00 FF FF FF 00';
const WHITE_FIRST = 'FF FF FF 00 00 00 00 00';

const paletteText = ({ palette }: Dib): string => hexBytes(palette.bytes.subarray(0, 8));

const fillsScreen = ({ width, height }: Dib): boolean => width === SCREEN.width && height === SCREEN.height;

/** The other rules would only repeat that the size, the depth or the header is wrong. */
const hasRightShape = (dib: Dib): boolean => fillsScreen(dib) && hasDepth(1)(dib) && dib.header.size === 40;

const screenSize: Rule = ({ dib }, { name }) =>
  fillsScreen(dib)
    ? undefined
    : atInfoField(
        dib,
        dib.width === SCREEN.width ? 'height' : 'width',
        l10n.t(
          'The picture is {0}, and {1} takes only {2}. Resize it.',
          dimensions(dib),
          name,
          dimensions(SCREEN),
        ),
      );

const exactImageSize: Rule = ({ dib }, { name }) =>
  dib.header.imageSize === PIXEL_BYTES
    ? undefined
    : atInfoField(
        dib,
        'imageSize',
        l10n.t('{0} insists on {1}. Write that number.', name, grouped(PIXEL_BYTES)),
      );

const coloursUsedOf =
  (...accepted: readonly number[]): Rule =>
  ({ dib }, { name }) =>
    accepted.includes(dib.header.coloursUsed)
      ? undefined
      : atInfoField(dib, 'coloursUsed', l10n.t('{0} insists on {1}. Write that number.', name, 2));

const paletteOf =
  (...accepted: readonly string[]): Rule =>
  ({ dib }, { name }) =>
    accepted.includes(paletteText(dib))
      ? undefined
      : atPalette(
          dib,
          l10n.t(
            'The palette is {0}, and {1} needs black and then white, each with a fourth byte of 0. Write {2}.',
            paletteText(dib),
            name,
            BLACK_FIRST,
          ),
        );

const exactLength: Rule = (file, { name }) =>
  file.length === PIXEL_OFFSET + PIXEL_BYTES
    ? undefined
    : atFileEnd(
        file,
        l10n.t(
          'The file has {0}, and {1} takes exactly {2}. Write nothing but the headers, the palette and the rows.',
          byteCount(file.length),
          name,
          grouped(PIXEL_OFFSET + PIXEL_BYTES),
        ),
      );

const fitsDownload: Rule = (file, { name }) =>
  file.length <= LARGEST_DOWNLOAD
    ? undefined
    : atFileEnd(
        file,
        l10n.t(
          'The file has {0}, and {1} takes at most {2}. Write nothing but the headers, the palette and the rows.',
          byteCount(file.length),
          name,
          grouped(LARGEST_DOWNLOAD),
        ),
      );

const noGap: Rule = ({ dib }, { name }) =>
  dib.pixelOffset === PIXEL_OFFSET
    ? undefined
    : atFileField(
        dib,
        'pixelOffset',
        l10n.t(
          '{0} always reads the pixels at {1}. Put them there, and write that number.',
          name,
          PIXEL_OFFSET,
        ),
      );

const offsetPastPalette: Rule = (file, loader) =>
  file.storedOffset > USUAL_PALETTE_OFFSET ? undefined : noGap(file, loader);

export const TRMNL: LoaderSpec = {
  id: 'trmnl',
  name: 'TRMNL',
  versions: ['1.4', '1.8'],
  evidence: 'source',
  assumes: l10n.t('The rules are those of the original TRMNL, whose screen is 800 × 480.'),
  isBlackAndWhite: true,
  requirements: [
    headerSizes(40),
    screenSize,
    depths(1),
    bottomUp,
    ...[
      exactImageSize,
      coloursUsedOf(0, 2),
      inVersion('1.4', coloursUsedOf(2)),
      offsetPastPalette,
      paletteOf(BLACK_FIRST, WHITE_FIRST),
      inVersion('1.4', exactLength),
      fitsDownload,
    ].map((rule) => when(hasRightShape, rule)),
  ],
  // Version 1.8 notices a palette that has white first, and then draws the picture inverted.
  misreadings: [uncompressed, noGap, inVersion('1.8', paletteOf(BLACK_FIRST))],
};
