// Files at the sizes where a device's loader changes its ways, which the observed matrix lacks.
// recorded.tsv names them, so a case must keep its bytes.
import { join } from '../../support/build';
import { noise, RGB565 } from './cases';

const [BLACK, WHITE] = [0, 0xffffff];
const screen = { width: 800, height: 480, bits: 1, palette: [BLACK, WHITE] };
const icon = { width: 40, height: 20, bits: 1 };
const rgb565 = { bits: 16, compression: 3, masks: RGB565 };
const rle = (bits, ...data) => ({
  bits,
  compression: 3 - bits / 4,
  width: 8,
  height: 2,
  data: join(...data),
});

const SPECS = {
  screen,
  'screen-inverted': { ...screen, palette: [WHITE, BLACK] },
  'screen-coloured': { ...screen, palette: [0x202020, 0xf0f0f0] },
  'screen-fourth-byte': { ...screen, palette: [BLACK, 0xffffffff] },
  'screen-trailing': { ...screen, trailing: [0, 0] },
  'screen-photoshop': { ...screen, trailing: [0, 0], imageSize: 48_002 },
  'screen-size0': { ...screen, imageSize: 0 },
  'screen-colours0': { ...screen, coloursUsed: 0 },
  'screen-gap': { ...screen, gap: 2 },
  'screen-top': { ...screen, height: -480 },
  'screen-h12': { ...screen, headerSize: 12 },
  'screen-h108': { ...screen, headerSize: 108 },
  'screen-h124': { ...screen, headerSize: 124 },
  'screen-portrait': { ...screen, width: 480, height: 800 },
  'screen-b8': { ...screen, bits: 8, entries: 2 },
  'screen-planes0': { ...screen, planes: 0 },
  'screen-offset54': { ...screen, pixelOffset: 54 },
  'screen-long-tail': { ...screen, trailing: new Uint8Array(50_000) },
  'icon-black-white': { ...icon, palette: [BLACK, WHITE] },
  'icon-white-black': { ...icon, palette: [WHITE, BLACK] },
  'icon-cream-black': { ...icon, palette: [0xfffff0, BLACK] },
  'icon-navy-cream': { ...icon, palette: [0x80, 0xfffff0] },
  'icon-white-red': { ...icon, palette: [WHITE, 0xff0000] },
  'icon-all-cream': { ...icon, palette: [0xfffff0, BLACK], valueAt: () => 0 },
  'icon-black-white-h124': { ...icon, palette: [BLACK, WHITE], headerSize: 124 },
  'icon-white-black-h124': { ...icon, palette: [WHITE, BLACK], headerSize: 124 },
  'b16-w2047': { ...rgb565, width: 2047, height: 2 },
  'b16-w2048': { ...rgb565, width: 2048, height: 2 },
  'b16-h2048': { ...rgb565, width: 2, height: 2048 },
  'b24-w801': { width: 801, height: 3 },
  'b24-w1448': { width: 1448, height: 3 },
  'b32-w601': { bits: 32, width: 601, height: 3, valueAt: (x) => 0xff000000 + x * 0x3457 },
  'b2-w17': { bits: 2, width: 17 },
  'b4-w9': { bits: 4, width: 9, height: 40 },
  'rle8-delta': rle(8, [2, 1, 0, 2, 3, 0, 3, 2, 0, 0], [8, 3, 0, 0, 0, 1]),
  'rle8-short-row': rle(8, [8, 1, 0, 0], [3, 2, 0, 0, 0, 1]),
  'rle8-no-end': rle(8, [8, 1, 0, 0], [8, 2, 0, 0]),
  'rle4-odd-run-literal': rle(4, [3, 0x12, 0, 5, 0x34, 0x56, 0x70, 0, 0, 0], [8, 0x89, 0, 0, 0, 1]),
  'rle4-odd-literal-run': rle(4, [0, 3, 0x12, 0x30, 5, 0x45, 0, 0], [8, 0x89, 0, 0, 0, 1]),
  'rle4-odd-literal-filled': rle(4, [0, 3, 0x12, 0x3f, 5, 0x45, 0, 0], [8, 0x89, 0, 0, 0, 1]),
  'rle4-odd-run-even-literal': rle(4, [1, 0x10, 0, 4, 0x23, 0x45, 3, 0x67, 0, 0], [8, 0x89, 0, 0, 0, 1]),
};

export const deviceCases = () => Object.entries(SPECS).map(([name, spec]) => [name, noise(spec)]);
