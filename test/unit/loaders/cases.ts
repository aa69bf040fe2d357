// Generated files for the loaders' rules, each as [name, bytes].
import { encode as encodePng } from 'fast-png';
import { ascii, buildBmp, infoBlock, join, packRows, seeded, u32 } from '../../support/build';
import { encodeRleRow } from '../../support/rle';
import { specimen, SPECIMEN_KINDS } from '../../support/specimens';

export const RGB565 = [0xf800, 0x7e0, 0x1f];
export const RGB888 = [0xff0000, 0xff00, 0xff];
export const ARGB = [...RGB888, 0xff000000];

const listOf = (length, item) => Array.from({ length }, (_, place) => item(place));

/** A file of noise. `valueAt` and `palette` have defaults that suit the depth. */
export function noiseSpec({ width = 12, height = 6, bits = 24, entries = 2 ** bits, ...rest } = {}) {
  const random = seeded(width + bits);
  const palette = bits <= 8 ? listOf(entries, () => random(2 ** 24)) : [];
  const { valueAt = () => random(bits <= 8 ? Math.min(entries, 2 ** bits) : 2 ** bits), stride } = rest;
  const data = packRows(Math.abs(width), Math.abs(height), bits, valueAt, stride);
  return { width, height, bits, palette, data, ...rest };
}

export const noise = (spec?) => buildBmp(noiseSpec(spec));

/** Every combination of the values listed for each key. */
const combinations = (choices) =>
  Object.entries(choices).reduce(
    (specs, [key, values]) => specs.flatMap((spec) => values.map((value) => ({ ...spec, [key]: value }))),
    [{}],
  );

const named = (specs, build = noise) => specs.map((spec) => [JSON.stringify(spec), build(spec)]);

const MASKS = {
  16: [
    RGB565,
    [0x7c00, 0x3e0, 0x1f],
    [0x7c00, 0x3e0, 0x1f, 0x8000],
    [0x1f, 0x7e0, 0xf800],
    [0xf00, 0xf0, 0xf, 0xf000],
    [0xff80, 0x70, 0xf],
    [0xd800, 0x7e0, 0x1f],
    [0xf800, 0, 0x1f],
  ],
  24: [RGB888, [0xff, 0xff00, 0xff0000]],
  32: [
    RGB888,
    ARGB,
    [0xff000000, 0xff0000, 0xff00],
    [0xff000000, 0xff0000, 0xff00, 0xff],
    [0xff, 0xff00, 0xff0000, 0xff000000],
    [0xff000000, 0xff00, 0xff],
    [0xff000000, 0xff00, 0xff, 0xff0000],
    [0x3ff00000, 0xffc00, 0x3ff],
    [0, 0, 0],
    [0xff, 0xff, 0xff],
  ],
};
const WINDOWS_HEADERS = [40, 52, 56, 108, 124];

const headerCases = () =>
  named(
    combinations({
      headerSize: [12, 16, 64, ...WINDOWS_HEADERS, 200],
      bits: [1, 2, 4, 8, 16, 24, 32],
      width: [12, 13],
      height: [6, -6],
      gap: [0, 2, 8, 1100],
    }).filter(({ headerSize, height }) => headerSize > 12 || height > 0),
  );

const maskCases = () =>
  [16, 24, 32].flatMap((bits) =>
    named(
      combinations({ bits: [bits], masks: MASKS[bits], headerSize: WINDOWS_HEADERS, compression: [0, 3, 6] }),
    ),
  );

function alphaCases() {
  const specs = combinations({
    headerSize: [40, 56, 124],
    compression: [0, 3],
    masks: [[], RGB888, ARGB],
    alpha: [0, 128, 255],
  });
  return named(specs, (spec) =>
    noise({ ...spec, bits: 32, valueAt: (x) => spec.alpha * 2 ** 24 + x * 0x10203 }),
  );
}

function paletteCases() {
  const palettes = {
    'black and white': [0, 0xffffff],
    black: [0],
    'first greys': listOf(16, (level) => level * 0x10101),
    'all greys': listOf(256, (level) => level * 0x10101),
    short: [0xff0000, 0xff00, 0xff],
    long: listOf(300, (index) => index * 0x8123),
  };
  const specs = combinations({
    palette: Object.keys(palettes),
    bits: [1, 4, 8, 24],
    headerSize: [12, 40],
    width: [3, 40],
    used: [2, 256],
  });
  return named(specs, ({ palette, used, ...spec }) =>
    noise({ ...spec, entries: used, palette: palettes[palette] }),
  );
}

function rleCases() {
  const random = seeded(1);
  const specs = combinations({
    bits: [4, 8],
    width: [7, 12, 13],
    height: [4, -4],
    gap: [0, 1],
    palette: ['colours', 'black and white'],
    end: [[0, 1], []],
  });
  return named(specs, ({ palette, end, ...spec }) => {
    const colours = palette === 'colours' ? { entries: 16 } : { entries: 2, palette: [0, 0xffffff] };
    const rows = listOf(4, () =>
      encodeRleRow(
        listOf(spec.width, () => random(colours.entries)),
        spec.bits,
      ),
    );
    return noise({ ...spec, ...colours, compression: spec.bits === 8 ? 1 : 2, data: join(...rows, end) });
  });
}

export const matrixCases = () =>
  [headerCases, maskCases, alphaCases, paletteCases, rleCases].flatMap((cases) => cases());

export const specimenCases = (seeds) =>
  SPECIMEN_KINDS.flatMap((kind) =>
    listOf(seeds, (seed) => [
      `${kind}, seed ${seed}`,
      specimen(kind, seed, { width: 9 + (seed % 8), height: 7 }).bytes,
    ]),
  );

const patched = (bytes, offset, patch) =>
  join(bytes.subarray(0, offset), patch, bytes.subarray(offset + patch.length));

const MISTAKES = {
  'no row padding': (spec) => noise({ ...spec, stride: Math.ceil((spec.width * spec.bits) / 8) }),
  'too much padding': (spec) => noise({ ...spec, stride: 4 * spec.width + 4 }),
  'offset and size 0': (spec) => noise({ ...spec, pixelOffset: 0, fileSize: 0 }),
  'offset 54': (spec) => noise({ ...spec, pixelOffset: 54 }),
  'offset 40': (spec) => noise({ ...spec, pixelOffset: 40 }),
  'offset beyond the file': (spec) => noise({ ...spec, pixelOffset: 100_000 }),
  'no palette': (spec) => noise({ ...spec, palette: [] }),
  'palette shorter than declared': (spec) => noise({ ...spec, entries: 2, coloursUsed: 0 }),
  'wrong sizes': (spec) => noise({ ...spec, fileSize: 40, imageSize: 7 }),
  'trailing bytes': (spec) => noise({ ...spec, trailing: [0, 0] }),
  'no planes': (spec) => noise({ ...spec, planes: 0 }),
  'no width': (spec) => patched(noise(spec), 18, u32(0)),
  'no height': (spec) => patched(noise(spec), 22, u32(0)),
  'negative width': (spec) => noise({ ...spec, width: -spec.width }),
  'huge width': (spec) => patched(noise(spec), 18, u32(2 ** 30)),
  'unknown compression': (spec) => noise({ ...spec, compression: 9 }),
  'depth in bytes': (spec) => patched(noise(spec), 28, [3]),
  'wrong signature': (spec) => patched(noise(spec), 0, ascii('MB')),
  'no file header': (spec) => join(infoBlock(noiseSpec(spec)), noiseSpec(spec).data),
  'padded struct': (spec) => join(ascii('BM\0\0'), noise(spec).subarray(2)),
  'byte order mark': (spec) => join([0xef, 0xbb, 0xbf], noise(spec)),
  'text mode': (spec) => join([...noise(spec)].flatMap((byte) => (byte === 10 ? [13, 10] : [byte]))),
  'UTF-8': (spec) => join(Buffer.from(Buffer.from(noise(spec)).toString('latin1'))),
  ...Object.fromEntries(
    [1, 14, 20, 40, 54, 60, -20, -4, -1].map((end) => [
      `cut at ${end}`,
      (spec) => noise(spec).subarray(0, end),
    ]),
  ),
};

export function brokenCases() {
  const kinds = [
    { bits: 1 },
    { bits: 8 },
    { bits: 16, compression: 3, masks: RGB565 },
    { bits: 24 },
    { bits: 32 },
  ];
  return [
    ...Object.entries(MISTAKES).flatMap(([mistake, make]) =>
      kinds.map((kind) => [`${mistake}, ${kind.bits} bits`, make({ ...kind, width: 13 })]),
    ),
    ['empty', new Uint8Array(0)],
    ['text', join(ascii('Not a picture.'))],
    ['PNG', encodePng({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) })],
  ];
}

/** Smooth pictures with a mistake that only the pixels give away, each with the file that was meant. */
export function damagedPictures() {
  const size = { width: 60, height: 40 };
  const colour = { ...size, valueAt: (x, row) => ((4 * x) << 16) | ((6 * row) << 8) | (x + row) };
  const sixteenBits = {
    ...size,
    bits: 16,
    valueAt: (x, row) => ((x >> 1) << 11) | (row << 5) | ((x + row) >> 2),
  };
  const indexed = { ...size, bits: 8, valueAt: (x, row) => x + row };
  return [
    ...['text mode', 'UTF-8'].map((name) => ({ name, bytes: MISTAKES[name](colour), meant: noise(colour) })),
    { name: 'padding when aligned', bytes: noise({ ...colour, stride: 184 }), meant: noise(colour) },
    { name: 'offset 54', bytes: MISTAKES['offset 54'](indexed), meant: noise(indexed) },
    {
      name: '565 without masks',
      bytes: noise(sixteenBits),
      meant: noise({ ...sixteenBits, compression: 3, masks: RGB565 }),
    },
  ];
}
