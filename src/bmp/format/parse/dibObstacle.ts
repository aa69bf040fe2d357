import * as l10n from '@vscode/l10n';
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
      return l10n.t(
        '{0} is {1}, which is no known compression. Write 0 for uncompressed rows.',
        name,
        header.compression,
      );
    });
  }
  if (encoding === 'cmyk') {
    return atField(dib, 'compression', 'cmyk-unsupported', () => {
      return l10n.t(
        'This is a CMYK bitmap ({0}). CMYK bitmaps have no agreed decoding, so there is no picture to show.',
        compression,
      );
    });
  }
  if (encoding === 'jpeg' || encoding === 'png') return undefined;
  if (!PLAIN_DEPTHS.includes(bitCount)) {
    return atField(dib, 'bitCount', 'bit-count-invalid', (name) => {
      return l10n.t('{0} is {1}. A pixel has 1, 2, 4, 8, 16, 24, 32 or 64 bits.', name, bitCount);
    });
  }
  const fits = encoding === 'plain' || (encoding === 'rle24' ? bitCount === 24 : bitCount <= 8);
  if (fits) return undefined;
  return atField(dib, 'compression', 'compression-depth-mismatch', (name) => {
    return l10n.t('{0} is {1}, which cannot hold {2}-bit pixels.', name, compression, bitCount);
  });
}

function dataObstacle(dib: Dib, fileLength: number): Obstacle | undefined {
  const { pixelOffset, pixelLength } = dib;
  if (pixelOffset > fileLength && pixelOffset !== dib.expectedPixelOffset && dib.fileHeader) {
    const { offset, length } = fileField('pixelOffset', dib.fileHeader.offset);
    const message = l10n.t(
      "bfOffBits puts the pixels at {0}, beyond the file's {1}.",
      grouped(pixelOffset),
      byteCount(fileLength),
    );
    return { code: 'pixel-offset-wrong', offset, length, message };
  }
  if (pixelLength === 0) {
    return cutShort(
      fileLength,
      l10n.t(
        'The file ends after {0}, and its pixels should start at {1}.',
        byteCount(fileLength),
        grouped(pixelOffset),
      ),
    );
  }
  const isEmbedded = dib.encoding === 'jpeg' || dib.encoding === 'png';
  const claimed = dib.width * dib.height;
  const atSize = (sentence: string): Obstacle =>
    atField(dib, dib.width >= dib.height ? 'width' : 'height', 'dimensions-too-large', () => sentence);
  if (isEmbedded && claimed > LIMITS.foreignPixels) {
    return atSize(
      l10n.t(
        'The header claims {0} pixels. The limit for an embedded JPEG or PNG is {1}.',
        dimensions(dib),
        grouped(LIMITS.foreignPixels),
      ),
    );
  }
  // A 1-bit PNG packs eight pixels in each byte before it compresses them.
  const backed = pixelLength * LIMITS.pixelsPerStoredByte * (isEmbedded ? 8 : 1);
  if (claimed <= Math.max(LIMITS.unbackedPixels, backed)) return undefined;
  return atSize(
    l10n.t(
      'The header claims {0} pixels, far more than {1} of pixel data can hold.',
      dimensions(dib),
      byteCount(pixelLength),
    ),
  );
}

/** The first reason why a bitmap's pixels cannot be decoded. */
export function findObstacle(dib: Dib, fileLength: number): Obstacle | undefined {
  if (dib.headerLength !== dib.header.size) {
    return atField(dib, 'size', 'header-size-invalid', (name) => {
      return l10n.t(
        '{0} is {1}. An info header has 12, 16 to 64, 108 or 124 bytes; most writers use 40.',
        name,
        grouped(dib.header.size),
      );
    });
  }
  const headerEnd = dib.headerOffset + dib.headerLength;
  if (headerEnd > fileLength) {
    return cutShort(
      fileLength,
      l10n.t(
        'The file ends after {0}, inside the info header, which needs {1} more.',
        byteCount(fileLength),
        byteCount(headerEnd - fileLength),
      ),
    );
  }
  if (dib.width === 0 || dib.height === 0) {
    return atField(dib, dib.width === 0 ? 'width' : 'height', 'dimensions-invalid', (name) => {
      return l10n.t('{0} is 0, so the picture has no pixels.', name);
    });
  }
  return formatObstacle(dib) ?? dataObstacle(dib, fileLength);
}
