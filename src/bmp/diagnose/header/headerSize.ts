// Finds the info header's real size where its size field is wrong.
import * as l10n from '@vscode/l10n';
import { byteCount, bytesSource, concat, grouped, slice } from '../../base';
import type { ByteSource } from '../../base';
import { COLOUR_SPACES, DWORD, fileField, infoField, numberBytes, readDib, strideOf } from '../../format';
import type { Dib } from '../../format';
import { PRIOR } from '../evidence';
import { untouched } from '../restoration';
import type { Restoration } from '../restoration';

/** The likeliest first. */
const COMMON_SIZES = [40, 124, 108, 56, 52, 12];

const INFO_SIZE = 40;

const withNumberAt = (source: ByteSource, offset: number, value: number): ByteSource =>
  concat(
    slice(source, 0, offset),
    bytesSource(numberBytes(value, DWORD)),
    slice(source, offset + DWORD.size),
  );

/** How many of bfOffBits and the file's length agree with a header of this size. */
function agreement(dib: Dib, fileLength: number): number {
  if (dib.headerLength !== dib.header.size) return 0;
  const end = dib.expectedPixelOffset + strideOf(dib.width, dib.bitCount) * dib.height;
  return Number(dib.fileHeader?.values.pixelOffset === dib.expectedPixelOffset) + Number(end === fileLength);
}

export async function withTrueHeaderSize(source: ByteSource, stored: Dib): Promise<Restoration | undefined> {
  const { fileHeader, headerOffset, header } = stored;
  if (!fileHeader) return undefined;
  const isUsable = stored.headerLength === header.size;
  const isCommon = COMMON_SIZES.includes(header.size);
  const leavesRoom = fileHeader.values.pixelOffset >= stored.expectedPixelOffset;
  const own = agreement(stored, source.length);
  if (isUsable && (own > 0 || (leavesRoom && (isCommon || header.size === 64)))) return undefined;

  let best: { size: number; patched: ByteSource; agreed: number } | undefined;
  for (const size of COMMON_SIZES) {
    const patched = withNumberAt(source, headerOffset, size);
    const agreed = agreement((await readDib(patched, headerOffset, fileHeader)).dib, source.length);
    if (!best || agreed > best.agreed) best = { size, patched, agreed };
  }
  const needed = isCommon ? 2 : Number(isUsable && leavesRoom);
  if (!best || best.agreed < needed) return undefined;
  const range = infoField(stored, 'size');
  return {
    ...untouched(best.patched),
    findings: [
      {
        code: 'header-size-invalid',
        range,
        message: l10n.t(
          '{0} is {1}, and the rest of the file fits an info header of {2}. The field counts the info header alone, without the file header or the palette. Write {3}.',
          range.name,
          grouped(header.size),
          byteCount(best.size),
          best.size,
        ),
        change: l10n.t('Changed {0} from {1} to {2}.', range.name, grouped(header.size), best.size),
        altersPicture: true,
      },
    ],
  };
}

/** The fields of a longer header, which an input file had, of which only the first 40 bytes were written. */
export function withHeaderCutShort(source: ByteSource, stored: Dib): Restoration | undefined {
  const { fileHeader, header, headerOffset } = stored;
  const unwritten = header.size - INFO_SIZE;
  const hasLaterFields =
    header.colourSpace !== 0 && Object.values<number>(COLOUR_SPACES).includes(header.colourSpace);
  const isShort =
    stored.pixelLength < stored.stride * stored.height && stored.pixelOffset >= stored.expectedPixelOffset;
  if (!fileHeader || unwritten <= 0 || !COMMON_SIZES.includes(header.size) || hasLaterFields || !isShort)
    return undefined;

  const { fileSize } = fileHeader.values;
  let patched = withNumberAt(source, headerOffset, INFO_SIZE);
  patched = withNumberAt(patched, fileField('pixelOffset').offset, stored.pixelOffset - unwritten);
  if (fileSize === source.length + unwritten)
    patched = withNumberAt(patched, fileField('fileSize').offset, source.length);
  const range = infoField(stored, 'size');
  return {
    ...untouched(patched),
    prior: PRIOR.headerCutShort,
    findings: [
      {
        code: 'header-size-invalid',
        range,
        message: l10n.t(
          '{0} is {1}, and only {2} bytes of the info header were written, so the file lacks exactly the other {3}. The fields were copied from an input with a V4 or V5 header, and 54 bytes of headers were written. Write {2} here, and take {3} off bfOffBits and bfSize.',
          range.name,
          header.size,
          INFO_SIZE,
          unwritten,
        ),
        change: l10n.t(
          'Changed {0} from {1} to {2}, and took {3} off bfOffBits.',
          range.name,
          header.size,
          INFO_SIZE,
          unwritten,
        ),
        altersPicture: true,
      },
    ],
  };
}
