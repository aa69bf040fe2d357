// How unlikely each layout is before its pixels are measured: n bits stand for about one dump in 2^n.
// The values order what cameras, displays and converters commonly give, and were set on the tuning half of the benchmark.
import type { Size } from '../../../base';
import type { PixelFormatName } from '../../../format';
import type { Traits } from '../measure/looks';

/** A format that is not listed is tried only where a hint names it. */
export const FORMAT_PRIOR: Readonly<Partial<Record<PixelFormatName, number>>> = {
  'rgb565-le': 0.2,
  'rgb565-be': 0.5,
  'bgr565-le': 1.4,
  'bgr565-be': 2.2,
  'rgb555-le': 0.4,
  'rgb555-be': 3.4,
  'rgb444-le': 2.4,
  rgb332: 0.6,
  rgb111: 1,
  rgb888: 0,
  bgr888: 0.5,
  rgba8888: 0.7,
  bgra8888: 0.9,
  argb8888: 1.7,
  abgr8888: 2.7,
  rgbx8888: 4.7,
  bgrx8888: 4.2,
  xrgb8888: 5.7,
  xbgr8888: 6.7,
  'rgb565-le-alpha': 4,
  'rgb565-be-alpha': 4.5,
  'rgb565-le-alpha-plane': 5,
  'grey16-le': 3.8,
  'grey16-be': 5.3,
  grey8: 2.4,
  grey4: 1.8,
  'grey4-lsb': 2.8,
  'grey4-bytes': 0,
  grey2: 1.4,
  'grey2-lsb': 2.4,
  'mono-rows-msb': 1.1,
  'mono-rows-lsb': 1.6,
  'mono-pages-lsb': 0.5,
  'mono-pages-msb': 1.5,
  'mono-bytes': -0.5,
  yuyv: -1,
  uyvy: -0.5,
  nv12: -0.7,
  nv21: -0.2,
  i420: -0.7,
};
export const HINTED_ONLY_PRIOR = 6;

export const LAYOUT_PRIOR = {
  /** Bytes that no pixel uses. */
  trailer: 7,
  header: 7,
  headerOfStatedSize: 6,
  cutOff: 9,
  /** A string's closing zero, or an array rounded up to whole words. */
  fewSpare: 2,
  alignedRows: 3,
  longStride: 4,
  frames: 4,
  /** Two or three frames of a shallow format are as long as one of a deep format. */
  framesOfStatedSize: 7.5,
  /** Taken off where each frame is like the one before. */
  repeatingFrames: 5,
  /** The halves or thirds of a row are alike, as rows are. */
  sideBySide: 3,
  flipped: 7,
  columnsAsRows: 5,
  /** The last byte's spare bits are blank, and the picture ends there or somewhere within them. */
  blankEdge: 0.5,
  withinBlankEdge: 2.2,
  oddSide: 0.8,
  setPadding: 2,
  /** A bit that the format leaves unused varies. */
  spareBitsInUse: 8,
  oddChromaSide: 2,
  /** Millions of pixels of less than a byte. */
  vastAndShallow: 5,
  /** The pixels are not the size of the array's elements. */
  otherElementSize: 6,
  pixelsSharingElement: 2,
} as const;

export const TRAIT_COSTS: Readonly<Partial<Traits>> = {
  green: 1.5,
  purple: 0.8,
  warm: 0.25,
  cool: 0.4,
  speckled: 1.4,
  tall: 2.8,
  wide: 1,
  translucent: 2.3,
  invisible: 0.8,
  midtones: 2,
  faint: 1,
};

export const FEW_SPARE_BYTES = 4;
/** A BMP's headers with a full palette. */
export const MOST_HEADER_BYTES = 1078;

const sizes = (list: string): Size[] =>
  list.split(/\s+/).map((size) => {
    const [width, height] = size.split('x').map(Number);
    return { width, height };
  });

/** Of cameras, video, monitors, and the displays sold for microcontrollers. Each may also stand upright. */
const LANDSCAPES: readonly Size[] = sizes(
  `64x32 64x48 72x40 84x48 96x16 96x64 96x96 128x32 128x64 128x96 128x128 132x64 144x168 160x80 160x120 160x128 160x144
  176x144 192x64 200x200 212x104 220x176 240x128 240x135 240x160 240x176 240x240 250x122 256x64 256x192 256x224 256x240
  264x176 280x240 296x128 296x152 320x170 320x172 320x180 320x200 320x240 352x240 352x288 360x360 384x288 400x240 400x296
  400x300 416x240 480x270 480x272 480x280 480x320 480x360 480x480 600x448 640x350 640x360 640x384 640x400 640x480 640x512
  648x480 704x576 720x480 720x576 720x720 752x480 800x480 800x600 848x480 854x480 880x528 960x540 960x720 1024x600
  1024x768 1152x864 1280x720 1280x800 1280x960 1280x1024 1360x768 1366x768 1440x900 1440x1080 1600x900 1600x1200 1680x1050
  1872x1404 1920x1080 1920x1088 1920x1200 2048x1080 2048x1536 2304x1296 2340x1080 2400x1080 2560x1440 2560x1600 2592x1944
  3264x2448 3280x2464 3440x1440 3840x2160 4032x3024 4056x3040 4096x2160 7680x4320`,
);

export const COMMON_SIZES: readonly Size[] = LANDSCAPES.flatMap(({ width, height }) =>
  width === height
    ? [{ width, height }]
    : [
        { width, height },
        { width: height, height: width },
      ],
);

const COMMON_HEIGHTS = new Map<number, number[]>();
for (const { width, height } of COMMON_SIZES)
  COMMON_HEIGHTS.set(width, [...(COMMON_HEIGHTS.get(width) ?? []), height]);

export const heightsCommonAt = (width: number): readonly number[] => COMMON_HEIGHTS.get(width) ?? [];

/** Taken off for each trait. */
const SIZE_BONUS = { common: 3, upright: 2.5, square: 1.3, roundWidth: 0.6 };
/** For each doubling of the longer side over the shorter. Strips of icons and fonts are long, and are small. */
const ELONGATION = { small: 0.6, large: 1.1 };
const LARGE_PIXELS = 2 ** 16;
const WIDEST_USUAL = 4096;
/** For each halving of a side below 8 pixels, and each doubling of the width beyond the usual. */
const SLIVER = 3.3;
/** For each doubling of the width over the height. Any multiple of the true width makes a picture too. */
const WIDENESS = 0.9;

export function sizePrior({ width, height }: Size): number {
  if (heightsCommonAt(width).includes(height))
    return width < height ? -SIZE_BONUS.upright : -SIZE_BONUS.common;
  const perDoubling = width * height < LARGE_PIXELS ? ELONGATION.small : ELONGATION.large;
  return (
    perDoubling * Math.abs(Math.log2(width / height)) +
    WIDENESS * Math.max(0, Math.log2(width / height)) +
    SLIVER * Math.max(0, Math.log2(width / WIDEST_USUAL)) +
    SLIVER * Math.max(0, Math.log2(8 / Math.min(width, height))) -
    (width === height ? SIZE_BONUS.square : 0) -
    (width % 8 === 0 ? SIZE_BONUS.roundWidth : 0)
  );
}
