// Sizes and formats in free text: a file's name, an array's name, a comment or a descriptor.
import { PIXEL_FORMAT_NAMES, PIXEL_FORMATS, pixelFormatCalled } from '../../../format';
import type { PixelFormatName } from '../../../format';
import { STRENGTH } from './clues';
import type { Clues, FormatClue, SizeClue } from './clues';

const MOST_SIZES = 6;

export const formatsLike = (pattern: RegExp): PixelFormatName[] =>
  PIXEL_FORMAT_NAMES.filter((name) => pattern.test(name));

export const formatsOfDepth = (depth: number): PixelFormatName[] =>
  PIXEL_FORMAT_NAMES.filter(
    (name) => PIXEL_FORMATS[name].bits === depth && PIXEL_FORMATS[name].kind !== 'yuv',
  );

/** What libraries and converters call formats, and the formats that each may mean. Words are joined by spaces. */
const TERMS: readonly (readonly [RegExp, RegExp])[] = [
  [/rgb ?565 ?a8/, /^rgb565-le-alpha-plane/],
  [/argb ?8565|true color alpha/, /565-.e-alpha|^bgra/],
  [/(?<!\d|bgr ?)565(?!\d)|r5 ?g6 ?b5|true color(?! alpha)|drawrgbbitmap|pushimage/, /^rgb565-.e$/],
  [/565 swap|swap ?(?:bytes|565)|bytes are swapped|big endian|swap != 0/, /565-be/],
  [/bgr ?565/, /^bgr565/],
  [/(?:rgb|argb ?1) ?555/, /^rgb555/],
  [/rgb ?332|r3 ?g3 ?b2|color depth == 8/, /^rgb332/],
  [/rgb ?888(?!8)|r8 ?g8 ?b8/, /^(rgb|bgr)888$/],
  // As a word, ARGB is stored blue first.
  [/argb ?(?:8888|32)|color depth == 32/, /^(bgra|argb)/],
  [/format argb ?8888/, /^bgra/],
  [/format rgb ?888/, /^bgr888/],
  [/format rgb ?565\b(?! swap)/, /^rgb565-le$/],
  [/xrgb ?8888/, /^(bgrx|xrgb)/],
  [/\byuv\b|ycbcr/, /^(yuyv|uyvy|nv..|i420)$/],
  [/yuv ?422/, /^(yuyv|uyvy)$/],
  [/yuv ?420|yv12/, /^(nv..|i420)$/],
  [/\bgr[ae]y ?(?:scale)?\b/, /^grey/],
  [/\bmono(?:chrome)?\b|\bbw\b|e ?paper|\bepd\b|\beink\b|\boled\b|ssd ?1306|sh ?1106/, /^mono-(rows|pages)/],
  [/\bxbmp?\b|drawxbmp?\b|mono hmsb/, /^mono-rows-lsb/],
  [/mono hlsb|blit 1bpp|drawbitmap\b|alpha 1 ?bit|format a1\b/, /^mono-rows-msb/],
  [/mono vlsb|\bvertical\b|oled write raw|drawbmp\b|arduboy|pcd ?8544|nokia/, /^mono-pages-lsb/],
  [/gs2 hmsb|alpha 2 ?bit|format a2\b|blit 2bpp/, /^grey2/],
  [/gs4 hmsb|alpha 4 ?bit|format a4\b/, /^grey4(-lsb)?$/],
  [/\bgs8\b|alpha 8 ?bit|format [al]8\b/, /^grey8/],
  [/indexed 1 ?bit|format i1\b/, /^indexed1/],
  [/indexed 2 ?bit|format i2\b/, /^indexed2/],
  [/indexed 4 ?bit|format i4\b/, /^indexed4/],
  [/indexed 8 ?bit|format i8\b/, /^indexed8/],
];

/** Spares most words the look-up. */
const MAY_NAME_FORMAT = /rgb|bgr|^(?:gr[ae]y|mono|indexed|y[u\d]|uy|nv|i4)/;
const DEPTH = /\b(1|2|4|8|16|24|32) ?(?:bpp|bits? ?(?:per|\/) ?pixel)|(?:bpp|bits per pixel)\W{1,4}(\d+)/;

export function formatsIn(text: string, strength: number): FormatClue[] {
  const plain = text.toLowerCase().replace(/[_.-]+/g, ' ');
  const words = plain.split(/[^a-z\d]+/);
  const named = words.flatMap((word, at) =>
    MAY_NAME_FORMAT.test(word)
      ? (pixelFormatCalled(word + (words.at(at + 1) ?? '')) ?? pixelFormatCalled(word) ?? [])
      : [],
  );
  const depth = DEPTH.exec(plain);
  return [
    ...[...new Set(named)].map((format) => ({ formats: [format], strength: strength / 2 })),
    ...TERMS.filter(([term]) => term.test(plain)).map(([, meant]) => ({
      formats: formatsLike(meant),
      strength,
    })),
    ...(depth ? [{ formats: formatsOfDepth(Number(depth.at(1) ?? depth[2])), strength }] : []),
  ];
}

/** As in 320x240, 320 × 240, 320*240 and 320px by 240px, but not in 0x40. */
const PAIR = /(?<![\d.])([1-9]\d{0,4}) ?(?:px|pixels)? ?(?:[x×*]|by) ?([1-9]\d{0,4})(?!\d)/gi;
/** Weaker: as in logo_320_240 and (320, 240). */
const LOOSE_PAIR = /(?<![\d.])([1-9]\d{0,4})(?:_|-|, ?)(?=([1-9]\d{0,4})(?![\dx]))/gi;
const WIDTH = /(?:width|宽度?|(?<![a-z])w)\W{0,12}?([1-9]\d{0,4})(?![\dx])/i;
const HEIGHT = /(?:heigh?th?|高度?|(?<![a-z])h)\W{0,12}?([1-9]\d{0,4})(?![\dx])/i;

export function sizesIn(text: string, strength: number): SizeClue[] {
  const pairs = (pattern: RegExp, worth: number): SizeClue[] =>
    Array.from(text.matchAll(pattern), ([, width, height]) => ({
      width: +width,
      height: +height,
      strength: worth,
    })).slice(-MOST_SIZES);
  const [width, height] = [WIDTH, HEIGHT].map((side) => Number(side.exec(text)?.[1]) || undefined);
  return [
    ...pairs(PAIR, strength),
    ...pairs(LOOSE_PAIR, strength / 2),
    ...(width || height ? [{ width, height, strength: width && height ? strength : strength / 2 }] : []),
  ];
}

export const cluesInName = (name: string): Clues => ({
  sizes: sizesIn(name, STRENGTH.ownName),
  formats: formatsIn(name, STRENGTH.formatNamed),
});
