// Draws the bundled samples and the icon: npm run samples
import { writeFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { ascii, buildBmp, fileHeader, infoBlock, join, packRows, seeded, u16, u32 } from '../support/build';

const rgb = (...channels) =>
  channels.reduce((word, level) => word * 256 + Math.max(0, Math.min(255, Math.round(level))), 0);
const mix = (from, to, share) =>
  from.map((level, place) => level + (to[place] - level) * Math.max(0, Math.min(1, share)));

/** A bottom-up file from a function of picture coordinates. */
function plain(width, height, bits, valueAt, more = {}, stride?) {
  const data = packRows(width, height, bits, (x, row) => valueAt(x, height - 1 - row), stride);
  return buildBmp({ width, height, bits, data, ...more });
}

const ROCKET = `
  000000010000000 000000151000000 0a0001556100000 000001556100a00 000012223100000 000012113100000
  000121781310000 000121771310000 000122113310000 000122223310000 001122223311000 015122223316100
  155125556316610 151011111110161 110004999400011 000000494000000 00a000040000000`
  .trim()
  .split(/\s+/);
const ROCKET_COLOURS = [
  0x29366f, 0x14162b, 0xf4f4f4, 0xb4c2d4, 0xef7d57, 0xd8404f, 0x9c2c4a, 0x41a6f6, 0xbff3ff, 0xffcd75,
  0xf4f4f4, 0x38b764,
];
const rocketAt = (x, y) => parseInt(ROCKET[y][x], 16);

const grain = seeded(7);

/** Hills at sunset, for a point from (0, 0) to (1, 1). */
function landscapeAt(u, v) {
  const sun = Math.hypot((u - 0.66) * 1.5, v - 0.42);
  let colour = mix(mix([38, 50, 110], [250, 140, 100], v * 1.7), [255, 236, 170], 0.085 / sun - 0.12);
  for (const [ridge, base] of [0.52, 0.64, 0.78].entries()) {
    const waves = [1, 2.3, 5.1, 11.7].map(
      (pitch) => Math.sin(u * pitch * (5 + ridge) + ridge * 4 + pitch) / pitch,
    );
    const top = base + 0.055 * waves.reduce((sum, wave) => sum + wave);
    const hill = mix(
      mix([150, 90, 130], [22, 26, 58], ridge / 2),
      [230, 140, 130],
      (v - top) * (1.6 - ridge * 0.7),
    );
    colour = mix(colour, hill, (v - top) * 200);
  }
  return colour.map((level) => level + grain(5) - 2);
}

const landscape = (width, height) => (x, y) => landscapeAt(x / width, y / height);
const landscape24 = (width, height) => (x, y) => rgb(...landscape(width, height)(x, y));

function rle8() {
  const [width, height] = [32, 20];
  const data = [];
  for (let row = 0; row < height; row++) {
    const reach = (radius) => Math.round(Math.sqrt(Math.max(0, radius ** 2 - (row + 0.5) ** 2)));
    const edges = [16, 14, 12, 10, 8, 6].map(reach);
    if (edges[0] > 0 && edges[0] < 16) data.push(0, 2, 16 - edges[0], 0);
    const bands = edges
      .slice(1)
      .map((edge, band) => [edges[band] - edge, band + 1])
      .filter(([count]) => count > 0);
    data.push(...bands.flat());
    if (edges[5] > 0 && row === 0)
      data.push(0, 2 * edges[5], ...Array.from({ length: 2 * edges[5] }, (_, x) => (x % 2) * 6));
    else if (edges[5] > 0) data.push(0, 2, 2 * edges[5], 0);
    data.push(...bands.reverse().flat(), 0, row === height - 1 ? 1 : 0);
  }
  const palette = [0x1a1c2c, 0xd8404f, 0xef7d57, 0xffcd75, 0x38b764, 0x41a6f6, 0xf4f4f4];
  return buildBmp({ width, height, bits: 8, compression: 1, palette, data });
}

function iconArray() {
  const palette = Array.from({ length: 16 }, (_, index) => ROCKET_COLOURS[index] ?? 0);
  const entryBytes = 14 + (14 + 12 + 2 * 3) + (14 + 12 + 16 * 3);
  let offset = 2 * entryBytes;
  const entries = [2, 1].map((scale, place) => {
    const [width, height] = [15 * scale, 17 * scale];
    const indexAt = (x, row) => rocketAt(Math.floor(x / scale), Math.floor((height - 1 - row) / scale));
    const masks = packRows(width, 2 * height, 1, (x, row) =>
      Number(row >= height && indexAt(x, row - height) === 0),
    );
    const colours = packRows(width, height, 4, indexAt);
    const hotspot = [7 * scale, height - 1];
    const headers = join(
      [...ascii('BA'), ...u32(40), ...u32(place === 0 ? entryBytes : 0), ...u16(0), ...u16(0)],
      fileHeader('CI', 26, offset, hotspot),
      infoBlock({ headerSize: 12, width, height: 2 * height, bits: 1, palette: [0, 0xffffff] }),
      fileHeader('CI', 26, offset + masks.length, hotspot),
      infoBlock({ headerSize: 12, width, height, bits: 4, palette }),
    );
    offset += masks.length + colours.length;
    return { headers, data: join(masks, colours) };
  });
  return join(...entries.map(({ headers }) => headers), ...entries.map(({ data }) => data));
}

function to565([red, green, blue]) {
  const word = rgb(red, green, blue);
  return ((word >> 8) & 0xf800) | ((word >> 5) & 0x07e0) | ((word >> 3) & 0x1f);
}

const fadeAt = (x, y) => rgb((32 - Math.hypot(x - 31.5, y - 31.5)) * 20, ...landscape(64, 64)(x, y));

const SAMPLES = {
  'sprite.bmp': plain(15, 17, 4, rocketAt, { palette: ROCKET_COLOURS }),
  'padded-rows.bmp': plain(5, 4, 24, (x, y) => rgb(40 + 50 * x, 220 - 50 * y, 160)),
  'rle8.bmp': rle8(),
  'landscape.bmp': plain(320, 200, 24, landscape24(320, 200)),
  'rgb565.bmp': plain(96, 64, 16, (x, y) => to565(landscape(96, 64)(x, y)), {
    compression: 3,
    masks: [0xf800, 0x07e0, 0x1f],
  }),
  'alpha.bmp': plain(64, 64, 32, fadeAt, {
    headerSize: 124,
    compression: 3,
    masks: [0xff0000, 0xff00, 0xff, 0xff000000],
  }),
  'os2-icon.ico': iconArray(),
  'broken-no-padding.bmp': plain(125, 80, 24, landscape24(125, 80), {}, 375),
};
for (const [name, bytes] of Object.entries(SAMPLES)) writeFileSync(`media/samples/${name}`, bytes);

/** Large pixels under a magnifying glass. */
function iconAt(x, y) {
  if (Math.hypot(Math.max(0, Math.abs(x - 128) - 88), Math.max(0, Math.abs(y - 128) - 88)) > 40)
    return [26, 28, 44, 0];
  const fromLens = Math.hypot(x - 112, y - 112);
  const isHandle =
    fromLens > 76 &&
    Math.hypot(x - Math.min(212, Math.max(160, (x + y) / 2)), y - Math.min(212, Math.max(160, (x + y) / 2))) <
      14;
  if (isHandle || (fromLens > 70 && fromLens < 84)) return [244, 244, 244, 255];
  const [column, row] = [x, y].map((value) => Math.floor((value - 37) / 50));
  if (fromLens > 70 || [x, y].some((value) => (value - 35) % 50 < 4)) return [26, 28, 44, 255];
  return [
    ...[
      [65, 166, 246],
      [56, 183, 100],
      [255, 205, 117],
      [239, 125, 87],
      [216, 64, 79],
    ][column + row],
    255,
  ];
}

const SUBSAMPLES = [0.125, 0.375, 0.625, 0.875].flatMap((x, _, all) => all.map((y) => [x, y]));
const data = Uint8Array.from({ length: 256 * 256 * 4 }, (_, at) => {
  const levels = SUBSAMPLES.map(([x, y]) => iconAt(((at >> 2) % 256) + x, (at >> 10) + y)[at & 3]);
  return levels.reduce((sum, level) => sum + level) / levels.length;
});
writeFileSync('media/icon.png', encode({ width: 256, height: 256, data }));
