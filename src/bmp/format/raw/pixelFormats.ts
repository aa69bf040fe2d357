// The one table of pixel formats that have no header. It feeds reading, guessing, export and the menus.
import * as l10n from '@vscode/l10n';
import { MASKS_555, MASKS_565, MASKS_888, masksOfBytes } from '../masks';
import type { ChannelMasks } from '../masks';

/** Which end comes first: of a pixel's bytes, or of a byte that holds several pixels. */
export type Endianness = 'high-first' | 'low-first';

/** Where the pixels are, beyond the plain case of one after another in rows that start on a byte. */
export type PixelArrangement =
  /** A byte holds eight pixels of one column. */
  | 'pages'
  /** A row starts at the bit after the last row's end. */
  | 'unpadded'
  /** A byte of alpha for each pixel follows all the colours. */
  | 'alpha-plane'
  | 'yuyv'
  | 'uyvy'
  | 'nv12'
  | 'nv21'
  | 'i420';

export interface PixelFormat {
  /** A few words in the person's language, for captions and menus. */
  readonly label: string;
  /** In English and ASCII, for the comment that heads an exported C file. */
  readonly description: string;
  /** An indexed format's palette comes just before its pixels: blue, green, red and alpha for each entry. */
  readonly kind: 'colour' | 'grey' | 'indexed' | 'yuv';
  /** For each pixel, in the first plane. */
  readonly bits: number;
  readonly order: Endianness;
  /** Within a pixel's word. Grey that does not fill 8 bits or fewer has three equal masks. */
  readonly masks?: ChannelMasks;
  readonly arrangement?: PixelArrangement;
}

const ORDERS = {
  le: { order: 'low-first', words: 'low byte first' },
  be: { order: 'high-first', words: 'high byte first' },
} as const;

function word(
  name: string,
  bits: number,
  masks: ChannelMasks,
  ending: keyof typeof ORDERS,
  shownName = name,
): PixelFormat {
  const { order, words } = ORDERS[ending];
  return {
    label:
      ending === 'le' ? l10n.t('{0}, low byte first', shownName) : l10n.t('{0}, high byte first', shownName),
    description: `${name}, ${words}`,
    kind: masks.red === masks.blue ? 'grey' : 'colour',
    bits,
    order,
    masks,
  };
}

/** `letters` names the bytes in the order that they are stored. */
function bytes(letters: string, meaning: string): PixelFormat {
  const label = letters + '8'.repeat(letters.length);
  const description = `${label}, a byte each of ${meaning}`;
  const masks = masksOfBytes(letters);
  return { label, description, kind: 'colour', bits: 8 * letters.length, order: 'low-first', masks };
}

function byte(label: string, description: string, masks: ChannelMasks): PixelFormat {
  const kind = masks.red === masks.blue ? 'grey' : 'colour';
  return { label, description, kind, bits: 8, order: 'low-first', masks };
}

function packedGrey(bits: number, end: 'high' | 'low'): PixelFormat {
  return {
    label:
      end === 'high'
        ? l10n.t('{0}-bit grey, high bits first', bits)
        : l10n.t('{0}-bit grey, low bits first', bits),
    description: `${bits}-bit grey, left pixel in the ${end} bits`,
    kind: 'grey',
    bits,
    order: `${end}-first`,
  };
}

function mono(arrangement: 'rows' | 'pages' | 'unpadded', end: 'high' | 'low', label: string): PixelFormat {
  const { unit, first } = {
    rows: { unit: 'rows', first: 'left' },
    pages: { unit: 'pages of 8 rows', first: 'top' },
    unpadded: { unit: 'rows with no padding', first: 'left' },
  }[arrangement];
  return {
    label,
    description: `1 bit by ${unit}, ${first} pixel in the ${end} bit, 1 is white`,
    kind: 'grey',
    bits: 1,
    order: `${end}-first`,
    arrangement: arrangement === 'rows' ? undefined : arrangement,
  };
}

function indexed(bits: number): PixelFormat {
  const label = l10n.t('{0}-bit indexed', bits);
  const description = `${bits}-bit indexed, after a palette of ${2 ** bits} BGRA entries`;
  return { label, description, kind: 'indexed', bits, order: 'high-first' };
}

function yuv(arrangement: PixelArrangement, bits: number, meaning: string): PixelFormat {
  const label = arrangement.toUpperCase();
  return { label, description: `${label}, ${meaning}`, kind: 'yuv', bits, order: 'low-first', arrangement };
}

const greyMasks = (mask: number): ChannelMasks => ({ red: mask, green: mask, blue: mask, alpha: 0 });
const MASKS_BGR565: ChannelMasks = { ...MASKS_565, red: MASKS_565.blue, blue: MASKS_565.red };
const MASKS_444: ChannelMasks = { red: 0xf00, green: 0x0f0, blue: 0x00f, alpha: 0 };
const MASKS_5658: ChannelMasks = { red: 0xf80000, green: 0x07e000, blue: 0x001f00, alpha: 0xff };

const FORMATS = {
  'rgb565-le': word('RGB565', 16, MASKS_565, 'le'),
  'rgb565-be': word('RGB565', 16, MASKS_565, 'be'),
  'bgr565-le': word('BGR565', 16, MASKS_BGR565, 'le'),
  'bgr565-be': word('BGR565', 16, MASKS_BGR565, 'be'),
  'rgb555-le': word('RGB555', 16, MASKS_555, 'le'),
  'rgb555-be': word('RGB555', 16, MASKS_555, 'be'),
  'rgb444-le': word('RGB444', 16, MASKS_444, 'le'),
  rgb332: byte('RGB332', 'RGB332, a byte for each pixel', { red: 0xe0, green: 0x1c, blue: 0x03, alpha: 0 }),
  rgb111: byte('RGB111', 'RGB111, in the low bits of a byte', { red: 4, green: 2, blue: 1, alpha: 0 }),

  rgb888: { ...bytes('RGB', 'red, green and blue'), order: 'high-first', masks: MASKS_888 },
  bgr888: bytes('BGR', 'blue, green and red'),
  rgba8888: bytes('RGBA', 'red, green, blue and alpha'),
  bgra8888: bytes('BGRA', 'blue, green, red and alpha'),
  argb8888: bytes('ARGB', 'alpha, red, green and blue'),
  abgr8888: bytes('ABGR', 'alpha, blue, green and red'),
  rgbx8888: bytes('RGBX', 'red, green, blue and nothing'),
  bgrx8888: bytes('BGRX', 'blue, green, red and nothing'),
  xrgb8888: bytes('XRGB', 'nothing, red, green and blue'),
  xbgr8888: bytes('XBGR', 'nothing, blue, green and red'),

  'rgb332-alpha': word(
    'RGB332 and alpha',
    16,
    { red: 0xe0, green: 0x1c, blue: 0x03, alpha: 0xff00 },
    'le',
    l10n.t('{0} and alpha', 'RGB332'),
  ),
  'rgb565-le-alpha': word(
    'RGB565 and alpha',
    24,
    { ...MASKS_565, alpha: 0xff0000 },
    'le',
    l10n.t('{0} and alpha', 'RGB565'),
  ),
  'rgb565-be-alpha': word('RGB565 and alpha', 24, MASKS_5658, 'be', l10n.t('{0} and alpha', 'RGB565')),
  'rgb565-le-alpha-plane': {
    ...word('RGB565 and an alpha plane', 16, MASKS_565, 'le', l10n.t('RGB565 and an alpha plane')),
    arrangement: 'alpha-plane',
  },

  'grey16-le': word('16-bit grey', 16, greyMasks(0xffff), 'le', l10n.t('16-bit grey')),
  'grey16-be': word('16-bit grey', 16, greyMasks(0xffff), 'be', l10n.t('16-bit grey')),
  grey8: {
    label: l10n.t('8-bit grey'),
    description: 'Grey, a byte for each pixel',
    kind: 'grey',
    bits: 8,
    order: 'high-first',
  },
  grey4: packedGrey(4, 'high'),
  'grey4-lsb': packedGrey(4, 'low'),
  'grey4-bytes': byte(l10n.t('4-bit grey in bytes'), '4-bit grey, in the low bits of a byte', greyMasks(15)),
  grey2: packedGrey(2, 'high'),
  'grey2-lsb': packedGrey(2, 'low'),

  'mono-rows-msb': mono('rows', 'high', l10n.t('1-bit rows, high bit first')),
  'mono-rows-lsb': mono('rows', 'low', l10n.t('1-bit rows, low bit first')),
  'mono-pages-lsb': mono('pages', 'low', l10n.t('1-bit pages, low bit first')),
  'mono-pages-msb': mono('pages', 'high', l10n.t('1-bit pages, high bit first')),
  'mono-unpadded-msb': mono('unpadded', 'high', l10n.t('1-bit unpadded rows, high bit first')),
  'mono-bytes': byte(l10n.t('1 bit in bytes'), '1 bit, in the low bit of a byte, 1 is white', greyMasks(1)),

  indexed1: indexed(1),
  indexed2: indexed(2),
  indexed4: indexed(4),
  indexed8: indexed(8),

  yuyv: yuv('yuyv', 16, '4:2:2, bytes Y U Y V for two pixels'),
  uyvy: yuv('uyvy', 16, '4:2:2, bytes U Y V Y for two pixels'),
  nv12: yuv('nv12', 8, '4:2:0, a Y plane and then pairs of U and V'),
  nv21: yuv('nv21', 8, '4:2:0, a Y plane and then pairs of V and U'),
  i420: yuv('i420', 8, '4:2:0, planes of Y, U and V'),
} satisfies Record<string, PixelFormat>;

export type PixelFormatName = keyof typeof FORMATS;

export const PIXEL_FORMATS: Readonly<Record<PixelFormatName, PixelFormat>> = FORMATS;
export const PIXEL_FORMAT_NAMES = Object.keys(FORMATS) as readonly PixelFormatName[];

export const isPixelFormatName = (name: unknown): name is PixelFormatName =>
  typeof name === 'string' && Object.hasOwn(FORMATS, name);

/** What cameras, ffmpeg and people call the formats, without punctuation. */
const OTHER_NAMES: Readonly<Record<string, PixelFormatName>> = {
  rgb565: 'rgb565-le',
  bgr565: 'bgr565-le',
  rgb555: 'rgb555-le',
  rgb444: 'rgb444-le',
  rgb: 'rgb888',
  rgb24: 'rgb888',
  bgr: 'bgr888',
  bgr24: 'bgr888',
  rgba: 'rgba8888',
  bgra: 'bgra8888',
  argb: 'argb8888',
  abgr: 'abgr8888',
  rgbx: 'rgbx8888',
  bgrx: 'bgrx8888',
  grey: 'grey8',
  grey16: 'grey16-le',
  y8: 'grey8',
  y16: 'grey16-le',
  mono: 'mono-rows-msb',
  monob: 'mono-rows-msb',
  yuy2: 'yuyv',
  yuyv422: 'yuyv',
  uyvy422: 'uyvy',
  yuv420p: 'i420',
  yuv420: 'i420',
  yu12: 'i420',
};

const withoutPunctuation = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** The format that a person means by a name such as "RGB565", "gray16be" or "yuv420p". */
export function pixelFormatCalled(name: string): PixelFormatName | undefined {
  const plain = withoutPunctuation(name).replace('gray', 'grey');
  if (Object.hasOwn(OTHER_NAMES, plain)) return OTHER_NAMES[plain];
  return PIXEL_FORMAT_NAMES.find((known) => withoutPunctuation(known) === plain);
}
