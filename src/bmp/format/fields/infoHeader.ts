// Every version of the info header.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, grouped } from '../../base';
import type { Axis, InfoHeader, InfoKey, Primary } from '../headerValues';
import { bitsOf, hasHoles, shiftOf } from '../masks';
import type { Channel } from '../masks';
import type { Dib, HeaderVersion } from '../model';
import { CHANNEL_NAMES } from '../names';
import { compressionOf, declaresMasks } from './compression';
import { DWORD, fieldTable, LONG, oneOf, quoted, WORD } from './field';
import type { FieldSpec, FieldTable, FieldType } from './field';

type Spec = FieldSpec<InfoKey, Dib>;

export const INCHES_PER_METRE = 39.37;

export const COLOUR_SPACES = {
  calibrated: 0,
  sRgb: 0x73524742,
  windows: 0x57696e20,
  linked: 0x4c494e4b,
  embedded: 0x4d424544,
} as const;

export const HEADER_NAMES: Readonly<Record<HeaderVersion, string>> = {
  core: 'BITMAPCOREHEADER',
  os2: 'OS/2 2.x BITMAPINFOHEADER2',
  info: 'BITMAPINFOHEADER',
  v2: 'BITMAPV2INFOHEADER',
  v3: 'BITMAPV3INFOHEADER',
  v4: 'BITMAPV4HEADER',
  v5: 'BITMAPV5HEADER',
};

const WINDOWS_SIZES = { info: 40, v2: 52, v3: 56, v4: 108, v5: 124 } as const;

export const isKnownHeaderSize = (size: number): boolean =>
  size === 12 || (size >= 16 && size <= 64) || size === WINDOWS_SIZES.v4 || size === WINDOWS_SIZES.v5;

const sizeMeaning = (size: number, { version }: Dib): string =>
  isKnownHeaderSize(size)
    ? l10n.t('Header size: {0}', HEADER_NAMES[version])
    : l10n.t('No header version has this size; read as {0}', HEADER_NAMES[version]);

const heightMeaning = (height: number): string =>
  height < 0
    ? l10n.t('{0}, top-down: negative, so the top row is stored first', amountOf.rows(-height))
    : l10n.t('{0}, bottom-up: the bottom row is stored first', amountOf.rows(height));

function depthMeaning(bits: number, { encoding }: Dib): string {
  if (encoding === 'jpeg' || encoding === 'png') return l10n.t('The embedded JPEG or PNG gives the depth');
  if ([1, 2, 4, 8].includes(bits))
    return l10n.t('Bits for each pixel: an index into up to {0} colours', 2 ** bits);
  if (bits === 24) return l10n.t('Bits for each pixel: one byte each of blue, green and red');
  if (bits === 16 || bits === 32)
    return l10n.t('Bits for each pixel: one word, which masks divide into channels');
  return bits === 64
    ? l10n.t('Bits for each pixel: 16 each of B, G, R and A, in linear light')
    : l10n.t('Bits for each pixel: not a depth that the format defines');
}

function compressionMeaning(value: number, { version }: Dib): string {
  const compression = compressionOf(version, value);
  return compression
    ? `${compression.name}: ${compression.meaning}`
    : l10n.t('Not a compression that the format defines');
}

const imageSizeMeaning = (size: number): string =>
  size === 0
    ? l10n.t('Not given, which is allowed without compression')
    : l10n.t('{0} of pixel data', byteCount(size));

const resolutionMeaning = (perMetre: number): string =>
  perMetre === 0
    ? l10n.t('Resolution not given')
    : l10n.t('{0} dpi', grouped(Math.round(perMetre / INCHES_PER_METRE)));

function coloursUsedMeaning(count: number, { palette }: Dib): string {
  if (count > palette.count)
    return count === 1
      ? l10n.t('Claims 1 palette entry, but there is room for 0')
      : l10n.t(
          'Claims {0} palette entries, but there is room for {1}',
          grouped(count),
          grouped(palette.count),
        );
  if (count > 0) return l10n.t('The palette has {0}', amountOf.entries(count));
  return palette.declared > 0
    ? l10n.t('0 means a full palette of {0} entries', palette.declared)
    : l10n.t('No palette');
}

function maskMeaning(channel: Channel, mask: number, dib: Dib): string {
  if (!declaresMasks(dib.version, dib.header.compression) && !(channel === 'alpha' && dib.masks?.alpha)) {
    return l10n.t('Not used with this compression');
  }
  if (mask === 0)
    return channel === 'alpha'
      ? l10n.t('No alpha: pixels are opaque')
      : l10n.t('No bits: {0} is always 0', CHANNEL_NAMES[channel]);
  if (channel === 'alpha' && dib.header.alphaMask === 0)
    return l10n.t('A fourth mask, which BI_BITFIELDS does not read');
  const low = shiftOf(mask);
  const high = low + bitsOf(mask) - 1;
  if (high === low) return l10n.t('Bit {0} holds {1}', low, CHANNEL_NAMES[channel]);
  return hasHoles(mask)
    ? l10n.t('Bits {0}–{1} hold {2}, with holes', high, low, CHANNEL_NAMES[channel])
    : l10n.t('Bits {0}–{1} hold {2} ({3})', high, low, CHANNEL_NAMES[channel], amountOf.bits(bitsOf(mask)));
}

function colourSpaceMeaning(value: number, _: Dib, bytes: Uint8Array): string {
  const meaning = oneOf({
    [COLOUR_SPACES.calibrated]: l10n.t(
      'LCS_CALIBRATED_RGB: the endpoints and gammas below define the colours',
    ),
    [COLOUR_SPACES.sRgb]: 'LCS_sRGB',
    [COLOUR_SPACES.windows]: l10n.t('LCS_WINDOWS_COLOR_SPACE, which is sRGB'),
    [COLOUR_SPACES.linked]: l10n.t('PROFILE_LINKED: the file names an ICC profile'),
    [COLOUR_SPACES.embedded]: l10n.t('PROFILE_EMBEDDED: the file holds an ICC profile'),
  })(value);
  return value === 0
    ? meaning
    : l10n.t('{0}; the tag reads backwards, {1}, in a dump', meaning, quoted(bytes));
}

const whereCalibrated =
  (meaning: (value: number) => string) =>
  (value: number, { header }: Dib): string =>
    value === 0 && header.colourSpace !== COLOUR_SPACES.calibrated
      ? l10n.t('Not used with this colour space')
      : meaning(value);

const spec = (key: InfoKey, name: string, type: FieldType, meaning: Spec['meaning']): Spec => ({
  key,
  name,
  type,
  meaning,
});

const COMMON: readonly Spec[] = [
  spec('size', 'Size', DWORD, sizeMeaning),
  spec('width', 'Width', LONG, (width) =>
    width < 0 ? l10n.t('A width cannot be negative') : l10n.t('{0} wide', amountOf.pixels(width)),
  ),
  spec('height', 'Height', LONG, heightMeaning),
  spec('planes', 'Planes', WORD, () => l10n.t('Colour planes; must be 1')),
  spec('bitCount', 'BitCount', WORD, depthMeaning),
  spec('compression', 'Compression', DWORD, compressionMeaning),
  spec('imageSize', 'SizeImage', DWORD, imageSizeMeaning),
  spec('xPixelsPerMetre', 'XPelsPerMeter', LONG, resolutionMeaning),
  spec('yPixelsPerMetre', 'YPelsPerMeter', LONG, resolutionMeaning),
  spec('coloursUsed', 'ClrUsed', DWORD, coloursUsedMeaning),
  spec('coloursImportant', 'ClrImportant', DWORD, (count) =>
    count === 0
      ? l10n.t('0 means that all colours are important')
      : l10n.t('The first {0} colours are important', grouped(count)),
  ),
];

const mask = (channel: Channel, name: string): Spec => ({
  ...spec(`${channel}Mask`, name, DWORD, (value, dib) => maskMeaning(channel, value, dib)),
  channel,
});
const MASKS = [
  mask('red', 'RedMask'),
  mask('green', 'GreenMask'),
  mask('blue', 'BlueMask'),
  mask('alpha', 'AlphaMask'),
];

const PRIMARIES: readonly Primary[] = ['Red', 'Green', 'Blue'];
const AXES: readonly Axis[] = ['X', 'Y', 'Z'];

const COLOUR: readonly Spec[] = [
  spec('colourSpace', 'CSType', DWORD, colourSpaceMeaning),
  ...PRIMARIES.flatMap((primary) =>
    AXES.map((axis) =>
      spec(
        `endpoint${primary}${axis}`,
        `Endpoints.ciexyz${primary}.ciexyz${axis}`,
        { ...LONG, name: 'FXPT2DOT30' },
        whereCalibrated((value) =>
          l10n.t('CIE {0} = {1} (2.30 fixed point)', axis, (value / 2 ** 30).toFixed(4)),
        ),
      ),
    ),
  ),
  ...PRIMARIES.map((primary) =>
    spec(
      `gamma${primary}`,
      `Gamma${primary}`,
      DWORD,
      whereCalibrated((value) => l10n.t('Gamma {0} (16.16 fixed point)', (value / 2 ** 16).toFixed(2))),
    ),
  ),
  spec(
    'intent',
    'Intent',
    DWORD,
    oneOf({
      0: l10n.t('No rendering intent is given'),
      1: l10n.t('LCS_GM_BUSINESS: keep saturation'),
      2: l10n.t('LCS_GM_GRAPHICS: relative colorimetric'),
      4: l10n.t('LCS_GM_IMAGES: perceptual'),
      8: l10n.t('LCS_GM_ABS_COLORIMETRIC: absolute colorimetric'),
    }),
  ),
  spec('profileOffset', 'ProfileData', DWORD, (offset, { headerOffset }) =>
    offset === 0
      ? l10n.t('No profile')
      : l10n.t('Counts from this header: the profile starts at {0}', grouped(headerOffset + offset)),
  ),
  spec('profileSize', 'ProfileSize', DWORD, (size) =>
    size === 0 ? l10n.t('No profile') : l10n.t('{0} of profile', byteCount(size)),
  ),
  spec('reserved', 'Reserved', DWORD, () => l10n.t('Reserved; should be 0')),
];

const OS2_NAMES = [
  'cbFix',
  'cx',
  'cy',
  'cPlanes',
  'cBitCount',
  'ulCompression',
  'cbImage',
  'cxResolution',
  'cyResolution',
  'cclrUsed',
  'cclrImportant',
];

const OS2_TAIL: readonly Spec[] = [
  spec('units', 'usUnits', WORD, oneOf({ 0: l10n.t('The resolution is in pixels for each metre') })),
  spec('reserved', 'usReserved', WORD, () => l10n.t('Reserved; should be 0')),
  spec('recording', 'usRecording', WORD, oneOf({ 0: l10n.t('Rows run left to right, from the bottom up') })),
  spec(
    'halftoning',
    'usRendering',
    WORD,
    oneOf({
      0: l10n.t('No halftoning'),
      1: l10n.t('Error diffusion'),
      2: l10n.t('PANDA halftoning'),
      3: l10n.t('Super-circle halftoning'),
    }),
  ),
  spec('halftone1', 'cSize1', DWORD, () => l10n.t('First halftoning parameter: damping, or pattern width')),
  spec('halftone2', 'cSize2', DWORD, () => l10n.t('Second halftoning parameter: pattern height')),
  spec('colourEncoding', 'ulColorEncoding', DWORD, oneOf({ 0: l10n.t('Colours are RGB') })),
  spec('application', 'ulIdentifier', DWORD, () => l10n.t("For the application's own use")),
];

const prefixed = (prefix: string, specs: readonly Spec[]): Spec[] =>
  specs.map((field) => ({ ...field, name: prefix + field.name }));

const windowsTable = (prefix: string, size: number): FieldTable<InfoKey, Dib> =>
  fieldTable(prefixed(prefix, [...COMMON, ...MASKS, ...COLOUR])).filter((field) => field.offset < size);

export const INFO_HEADERS: Readonly<Record<HeaderVersion, FieldTable<InfoKey, Dib>>> = {
  core: fieldTable(
    prefixed('bc', COMMON.slice(0, 5)).map((field) =>
      field.type === LONG ? { ...field, type: WORD } : field,
    ),
  ),
  os2: fieldTable([...COMMON.map((field, index) => ({ ...field, name: OS2_NAMES[index] })), ...OS2_TAIL]),
  info: windowsTable('bi', WINDOWS_SIZES.info),
  v2: windowsTable('bi', WINDOWS_SIZES.v2),
  v3: windowsTable('bi', WINDOWS_SIZES.v3),
  v4: windowsTable('bV4', WINDOWS_SIZES.v4),
  v5: windowsTable('bV5', WINDOWS_SIZES.v5),
};

/** The masks where they follow a header that has no room for them. */
export const LOOSE_MASKS = fieldTable(prefixed('bi', MASKS));

export const EMPTY_HEADER = Object.fromEntries(
  [...INFO_HEADERS.v5, ...INFO_HEADERS.os2].map(({ key }) => [key, 0]),
) as InfoHeader;

/** The newest Windows version that fits in a header of this size. */
export function windowsVersionOf(size: number): HeaderVersion {
  const versions = ['v5', 'v4', 'v3', 'v2'] as const;
  return versions.find((version) => size >= WINDOWS_SIZES[version]) ?? 'info';
}
