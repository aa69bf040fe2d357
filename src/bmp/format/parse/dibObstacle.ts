import { byteCount, dimensions, grouped, LIMITS } from '../../base';
import { compressionOf } from '../fields/compression';
import { fileField, infoField } from '../fields/locate';
import type { InfoKey } from '../headerValues';
import { PLAIN_DEPTHS } from '../layout';
import type { Dib, Obstacle, ObstacleCode } from '../model';

export const cutShort = (fileLength: number, message: string): Obstacle => ({
  code: 'truncated',
  offset: Math.max(0, fileLength - 1),
  length: Math.min(1, fileLength),
  message,
});

function atField(dib: Dib, key: InfoKey, code: ObstacleCode, sentence: (name: string) => string): Obstacle {
  const { name, offset, length } = infoField(dib, key);
  return { code, offset, length, message: sentence(name) };
}

function formatObstacle(dib: Dib): Obstacle | undefined {
  const { header, encoding, bitCount } = dib;
  const compression = compressionOf(dib.version, header.compression)?.name ?? '';
  if (encoding === 'unknown') {
    return atField(dib, 'compression', 'compression-unknown', (name) => {
      return `${name} is ${header.compression}, which is no known compression. Write 0 for uncompressed rows.`;
    });
  }
  if (encoding === 'cmyk') {
    return atField(dib, 'compression', 'cmyk-unsupported', () => {
      return `This is a CMYK bitmap (${compression}). CMYK bitmaps have no agreed decoding, so there is no picture to show.`;
    });
  }
  if (encoding === 'jpeg' || encoding === 'png') return undefined;
  if (!PLAIN_DEPTHS.includes(bitCount)) {
    return atField(dib, 'bitCount', 'bit-count-invalid', (name) => {
      return `${name} is ${bitCount}. A pixel has 1, 2, 4, 8, 16, 24, 32 or 64 bits.`;
    });
  }
  const fits = encoding === 'plain' || (encoding === 'rle24' ? bitCount === 24 : bitCount <= 8);
  if (fits) return undefined;
  return atField(dib, 'compression', 'compression-depth-mismatch', (name) => {
    return `${name} is ${compression}, which cannot hold ${bitCount}-bit pixels.`;
  });
}

function dataObstacle(dib: Dib, fileLength: number): Obstacle | undefined {
  const { pixelOffset, pixelLength } = dib;
  if (pixelOffset > fileLength && pixelOffset !== dib.expectedPixelOffset && dib.fileHeader) {
    const { offset, length } = fileField('pixelOffset', dib.fileHeader.offset);
    const message = `bfOffBits puts the pixels at ${grouped(pixelOffset)}, beyond the file's ${byteCount(fileLength)}.`;
    return { code: 'pixel-offset-wrong', offset, length, message };
  }
  if (pixelLength === 0) {
    return cutShort(
      fileLength,
      `The file ends after ${byteCount(fileLength)}, and its pixels should start at ${grouped(pixelOffset)}.`,
    );
  }
  const isEmbedded = dib.encoding === 'jpeg' || dib.encoding === 'png';
  const claimed = dib.width * dib.height;
  const atSize = (sentence: string): Obstacle =>
    atField(dib, dib.width >= dib.height ? 'width' : 'height', 'dimensions-too-large', () => sentence);
  if (isEmbedded && claimed > LIMITS.foreignPixels) {
    return atSize(
      `The header claims ${dimensions(dib)} pixels. The limit for an embedded JPEG or PNG is ${grouped(LIMITS.foreignPixels)}.`,
    );
  }
  // A 1-bit PNG packs eight pixels in each byte before it compresses them.
  const backed = pixelLength * LIMITS.pixelsPerStoredByte * (isEmbedded ? 8 : 1);
  if (claimed <= Math.max(LIMITS.unbackedPixels, backed)) return undefined;
  return atSize(
    `The header claims ${dimensions(dib)} pixels, far more than ${byteCount(pixelLength)} of pixel data can hold.`,
  );
}

/** The first reason why a bitmap's pixels cannot be decoded. */
export function findObstacle(dib: Dib, fileLength: number): Obstacle | undefined {
  if (dib.headerLength !== dib.header.size) {
    return atField(dib, 'size', 'header-size-invalid', (name) => {
      return `${name} is ${grouped(dib.header.size)}. An info header has 12, 16 to 64, 108 or 124 bytes; most writers use 40.`;
    });
  }
  const headerEnd = dib.headerOffset + dib.headerLength;
  if (headerEnd > fileLength) {
    return cutShort(
      fileLength,
      `The file ends after ${byteCount(fileLength)}, inside the info header, which needs ${byteCount(headerEnd - fileLength)} more.`,
    );
  }
  if (dib.width === 0 || dib.height === 0) {
    return atField(dib, dib.width === 0 ? 'width' : 'height', 'dimensions-invalid', (name) => {
      return `${name} is 0, so the picture has no pixels.`;
    });
  }
  return formatObstacle(dib) ?? dataObstacle(dib, fileLength);
}
