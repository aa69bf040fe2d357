// Writes a picture as bytes with no header, from each format's description and without any of the product's code.

/** `rows` holds [red, green, blue] for each pixel, top row first. */
export type Scene = { name: string; width: number; height: number; rows: number[][][] };

export function sceneOf({ name, width, height, bits, values, palette }): Scene {
  const rgbOf = (value) => [16, 8, 0].map((shift) => ((bits <= 8 ? palette[value] : value) >> shift) & 255);
  return { name, width, height, rows: values.map((row) => row.map(rgbOf)).reverse() };
}

export const cropped = (scene: Scene, width, height): Scene => ({
  ...scene,
  width,
  height,
  rows: scene.rows.slice(0, height).map((row) => row.slice(0, width)),
});

export const greyOf = ([r, g, b]) => Math.round(0.299 * r + 0.587 * g + 0.114 * b);
const yOf = (pixel) => Math.round(16 + (219 * greyOf(pixel)) / 255);
const uOf = ([r, g, b]) => Math.round(128 - 0.148 * r - 0.291 * g + 0.439 * b);
const vOf = ([r, g, b]) => Math.round(128 + 0.439 * r - 0.368 * g - 0.071 * b);
export const word565 = ([r, g, b]) => ((r >> 3) << 11) | ((g >> 2) << 5) | (b >> 3);
export const word555 = ([r, g, b]) => ((r >> 3) << 10) | ((g >> 3) << 5) | (b >> 3);
const little = (word) => [word & 255, word >> 8];

const eachPixel = (bytesOf) => (scene) => scene.rows.flatMap((row) => row.flatMap(bytesOf));
const groupsOf = (list, size) =>
  Array.from({ length: Math.ceil(list.length / size) }, (_, at) => list.slice(at * size, (at + 1) * size));

const packed = (levels, bits, isLowFirst) =>
  levels.reduce((byte, level, at) => byte | (level << (isLowFirst ? at * bits : 8 - bits - at * bits)), 0);

/** At one bit the threshold is the mean, so that few pictures come out blank. */
export function levelsOf({ rows }, bits) {
  const greys = rows.map((row) => row.map(greyOf));
  const mean = greys.flat().reduce((sum, grey) => sum + grey) / (rows.length * rows[0].length);
  return greys.map((row) => row.map((grey) => (bits === 1 ? Number(grey > mean) : grey >> (8 - bits))));
}

const inRows = (bits, isLowFirst) => (scene) =>
  levelsOf(scene, bits).flatMap((row) =>
    groupsOf(row, 8 / bits).map((some) => packed(some, bits, isLowFirst)),
  );

const inPages = (isLowFirst) => (scene) =>
  groupsOf(levelsOf(scene, 1), 8).flatMap((page) =>
    page[0].map((_, x) =>
      packed(
        page.map((row) => row[x]),
        1,
        isLowFirst,
      ),
    ),
  );

const inPairs = (bytesOf) => (scene) =>
  scene.rows.flatMap((row) => groupsOf(row, 2).flatMap(([a, b]) => bytesOf(yOf(a), uOf(a), yOf(b), vOf(a))));

const inPlanes = (chromaOf) => (scene) => {
  const corners = scene.rows
    .filter((_, y) => y % 2 === 0)
    .flatMap((row) => row.filter((_, x) => x % 2 === 0));
  return eachPixel(yOf)(scene).concat(chromaOf(corners));
};

const WRITERS = {
  'rgb565-le': eachPixel((pixel) => little(word565(pixel))),
  'rgb565-be': eachPixel((pixel) => little(word565(pixel)).reverse()),
  'bgr565-le': eachPixel(([r, g, b]) => little(word565([b, g, r]))),
  'rgb555-le': eachPixel((pixel) => little(word555(pixel))),
  rgb332: eachPixel(([r, g, b]) => (r & 0xe0) | ((g >> 5) << 2) | (b >> 6)),
  rgb888: eachPixel((pixel) => pixel),
  bgr888: eachPixel(([r, g, b]) => [b, g, r]),
  rgba8888: eachPixel(([r, g, b]) => [r, g, b, 255]),
  bgra8888: eachPixel(([r, g, b]) => [b, g, r, 255]),
  argb8888: eachPixel(([r, g, b]) => [255, r, g, b]),
  'grey16-le': eachPixel(([r, g, b]) => little(Math.round(257 * (0.299 * r + 0.587 * g + 0.114 * b)))),
  grey8: inRows(8, false),
  grey4: inRows(4, false),
  grey2: inRows(2, false),
  'mono-rows-msb': inRows(1, false),
  'mono-rows-lsb': inRows(1, true),
  'mono-pages-lsb': inPages(true),
  'mono-pages-msb': inPages(false),
  yuyv: inPairs((y, u, next, v) => [y, u, next, v]),
  uyvy: inPairs((y, u, next, v) => [u, y, v, next]),
  nv12: inPlanes((corners) => corners.flatMap((pixel) => [uOf(pixel), vOf(pixel)])),
  nv21: inPlanes((corners) => corners.flatMap((pixel) => [vOf(pixel), uOf(pixel)])),
  i420: inPlanes((corners) => corners.map(uOf).concat(corners.map(vOf))),
};

/** YUV takes even sides, so the picture may lose a row and a column. */
export function dumpOf(whole: Scene, format, write = WRITERS[format]) {
  const unit = /^(yuyv|uyvy|nv|i420)/.test(format) ? 2 : 1;
  const [width, height] = [whole.width, whole.height].map((side) => side - (side % unit));
  const bytes = Uint8Array.from(write(cropped(whole, width, height)));
  return { bytes, layout: { format, width, height, offset: 0 } };
}

/** By Floyd and Steinberg's error diffusion. */
function dithered(scene: Scene): Scene {
  const greys = scene.rows.map((row) => row.map(greyOf));
  const spread = (x, y, error) => greys[y]?.[x] !== undefined && (greys[y][x] += error / 16);
  const rows = greys.map((row, y) =>
    row.map((_, x) => {
      const level = row[x] > 127 ? 255 : 0;
      const error = row[x] - level;
      for (const [right, down, share] of [
        [1, 0, 7],
        [-1, 1, 3],
        [0, 1, 5],
        [1, 1, 1],
      ])
        spread(x + right, y + down, share * error);
      return [level, level, level];
    }),
  );
  return { ...scene, rows };
}

const BAYER = [
  [0, 8, 2, 10],
  [12, 4, 14, 6],
  [3, 11, 1, 9],
  [15, 7, 13, 5],
];

/** As video converters write shallow colour. */
function inOrderedDither(scene: Scene) {
  const format = anyOf(scene, ['rgb565-le', 'rgb565-be', 'rgb555-le', 'rgb332']);
  const steps = format === 'rgb332' ? [32, 32, 64] : [8, format === 'rgb555-le' ? 8 : 4, 8];
  const rows = scene.rows.map((row, y) =>
    row.map((pixel, x) =>
      pixel.map((level, channel) => Math.min(255, level + ((steps[channel] * BAYER[y % 4][x % 4]) >> 4))),
    ),
  );
  return dumpOf({ ...scene, rows }, format);
}

/** What has the corner's colour is transparent. */
const cutOut = (scene: Scene) =>
  eachPixel((pixel) => (String(pixel) === String(scene.rows[0][0]) ? [0, 0, 0, 0] : [...pixel, 255]))(scene);

const anyOf = (scene: Scene, list) =>
  list[(scene.width + scene.rows[scene.height >> 1][scene.width >> 1][1]) % list.length];
const WHOLE_BYTES = ['rgb565-le', 'rgb565-be', 'rgb888', 'bgra8888', 'grey8'];

function withPaddedRows(scene: Scene) {
  const { bytes, layout } = dumpOf(scene, anyOf(scene, WHOLE_BYTES));
  const used = bytes.length / scene.height;
  const alignment = used > 256 ? 64 : 4;
  const stride = alignment * Math.ceil(used / alignment);
  const padded = new Uint8Array(stride * scene.height);
  scene.rows.forEach((_, y) => padded.set(bytes.subarray(y * used, (y + 1) * used), y * stride));
  return { bytes: padded, layout: { ...layout, stride } };
}

function afterHeader(scene: Scene) {
  const { bytes, layout } = dumpOf(scene, anyOf(scene, WHOLE_BYTES));
  const header = Buffer.from('FRAME 0001\r\n'.slice(0, 5 + (scene.height % 7)));
  return {
    bytes: new Uint8Array(Buffer.concat([header, bytes])),
    layout: { ...layout, offset: header.length },
  };
}

/** Each gives the bytes of a picture, and their true layout. */
export const DUMPS = {
  ...Object.fromEntries(Object.keys(WRITERS).map((format) => [format, (scene) => dumpOf(scene, format)])),
  'dithered-rows': (scene) => dumpOf(dithered(scene), anyOf(scene, ['mono-rows-msb', 'mono-rows-lsb'])),
  'dithered-pages': (scene) => dumpOf(dithered(scene), 'mono-pages-lsb'),
  'ordered-dither': inOrderedDither,
  transparent: (scene) => dumpOf(scene, 'rgba8888', cutOut),
  'padded-rows': withPaddedRows,
  'after-a-header': afterHeader,
};
