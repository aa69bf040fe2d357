// Photo-like bitmaps: broad shapes, finer texture and sensor noise, the same on every run.
import { open } from 'node:fs/promises';
import { fileHeader, infoBlock, seeded, strideFor } from '../support/build';
import { encodeRleRow } from '../support/rle';

export const PHOTO_KINDS = ['1-bit', '4-bit', '8-bit', '16-bit', '24-bit', '32-bit', 'RLE4', 'RLE8'] as const;
export type PhotoKind = (typeof PHOTO_KINDS)[number];

export interface Photo {
  width: number;
  height: number;
  kind: PhotoKind;
}

const NOISE_LENGTH = 2 ** 16;
/** A larger file repeats each drawn row, so that it is written at the speed of the disk. */
const MOST_DRAWN_PIXELS = 10_000 * 10_000;
const WRITE_BYTES = 8 * 2 ** 20;

const bitsOf = (kind: PhotoKind) => Number(/\d+/.exec(kind)[0]);

/** Returns a function that gives a row's blue, green and red bytes, valid until the next call. */
function scene(width: number, height: number): (row: number) => Uint8ClampedArray {
  const random = seeded(1);
  const noise = Int8Array.from({ length: NOISE_LENGTH }, () => random(5) + random(5) - 4);
  const waves = (length: number, cycles: number) =>
    Int8Array.from({ length: 3 * length }, (_, at) => {
      const angle = (2 * Math.PI * cycles * Math.floor(at / 3)) / length + 0.7 * (at % 3);
      return 30 * Math.sin(angle) + 9 * Math.sin(4.3 * angle) + 3 * Math.sin(37 * angle);
    });
  const rising = waves(width + height, 2.2);
  const falling = waves(width + height, 3.7);
  const down = waves(height, 1.3);
  const line = new Uint8ClampedArray(3 * width);
  return (row) => {
    const grain = random(NOISE_LENGTH);
    for (let channel = 0; channel < 3; channel++) {
      const base = 128 + down[3 * row + channel];
      for (let at = channel; at < line.length; at += 3) {
        const shapes = rising[at + 3 * row] + falling[at + 3 * (height - row)];
        line[at] = base + shapes + noise[(grain + at) & (NOISE_LENGTH - 1)];
      }
    }
    return line;
  };
}

/** Shades of sepia, dark to light. */
const paletteFor = (bits: number) =>
  Array.from({ length: bits <= 8 ? 2 ** bits : 0 }, (_, index) => {
    const level = Math.round((255 * index) / (2 ** bits - 1));
    return (level << 16) | ((level * 0.9) << 8) | (level * 0.75);
  });

function indicesOf(line: Uint8ClampedArray, bits: number): Uint8Array {
  const indices = new Uint8Array(line.length / 3);
  let error = 0;
  for (let x = 0; x < indices.length; x++) {
    const grey = (line[3 * x] + 2 * line[3 * x + 1] + line[3 * x + 2]) >> 2;
    // Two levels need dithering to look like a photo.
    indices[x] = bits === 1 ? Number(grey + error > 127) : grey >> (8 - bits);
    error += grey - 255 * indices[x];
  }
  return indices;
}

function packRow(line: Uint8ClampedArray, bits: number): Uint8Array {
  const width = line.length / 3;
  const row = Buffer.alloc(strideFor(width, bits));
  if (bits === 24) row.set(line);
  else if (bits <= 8) {
    indicesOf(line, bits).forEach(
      (index, x) => (row[(x * bits) >> 3] |= index << (8 - bits - ((x * bits) & 7))),
    );
  } else {
    for (let x = 0, at = 0; x < width; x++, at += 3) {
      const word =
        bits === 16
          ? (line[at] >> 3) | ((line[at + 1] >> 3) << 5) | ((line[at + 2] >> 3) << 10)
          : (line[at] | (line[at + 1] << 8) | (line[at + 2] << 16) | (255 << 24)) >>> 0;
      row.writeUIntLE(word, (x * bits) / 8, bits / 8);
    }
  }
  return row;
}

function headers({ width, height, kind }: Photo, imageSize: number): Buffer {
  const bits = bitsOf(kind);
  const compression = { RLE8: 1, RLE4: 2 }[kind] ?? 0;
  const info = infoBlock({ width, height, bits, compression, imageSize, palette: paletteFor(bits) });
  return Buffer.concat([fileHeader('BM', 14 + info.length + imageSize, 14 + info.length), info]);
}

export function photoBmp(photo: Photo): Uint8Array {
  const { width, height, kind } = photo;
  const bits = bitsOf(kind);
  const isRle = kind.startsWith('RLE');
  const lineAt = scene(width, height);
  const rows = Array.from({ length: height }, (_, row) =>
    isRle ? encodeRleRow(indicesOf(lineAt(row), bits), bits) : packRow(lineAt(row), bits),
  );
  if (isRle) rows.push(Uint8Array.of(0, 1));
  const imageSize = rows.reduce((sum, row) => sum + row.length, 0);
  return new Uint8Array(Buffer.concat([headers(photo, imageSize), ...rows]));
}

/** Streams a 24-bit photo of any size up to the format's 4 GiB to a file. */
export async function writePhotoBmp(path: string, width: number, height: number): Promise<void> {
  const stride = strideFor(width, 24);
  const repeats = Math.ceil((width * height) / MOST_DRAWN_PIXELS);
  const lineAt = scene(width, height);
  const piece = Buffer.alloc(stride * Math.ceil(WRITE_BYTES / stride));
  const file = await open(path, 'w');
  try {
    await file.writeFile(headers({ width, height, kind: '24-bit' }, stride * height));
    for (let row = 0, filled = 0, line; row < height; row++) {
      if (row % repeats === 0) line = lineAt(row);
      piece.set(line, filled);
      filled += stride;
      if (filled < piece.length && row < height - 1) continue;
      await file.writeFile(piece.subarray(0, filled));
      filled = 0;
    }
  } finally {
    await file.close();
  }
}
