// Finds the info header's real size where its size field is wrong.
import { byteCount, bytesSource, concat, grouped, slice } from '../../base';
import type { ByteSource } from '../../base';
import { DWORD, infoField, numberBytes, readDib, strideOf } from '../../format';
import type { Dib } from '../../format';
import { untouched } from '../restoration';
import type { Restoration } from '../restoration';

/** The likeliest first. */
const COMMON_SIZES = [40, 124, 108, 56, 52, 12];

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
    const field = bytesSource(numberBytes(size, DWORD));
    const patched = concat(slice(source, 0, headerOffset), field, slice(source, headerOffset + field.length));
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
        message: `${range.name} is ${grouped(header.size)}, and the rest of the file fits an info header of ${byteCount(best.size)}. The field counts the info header alone, without the file header or the palette. Write ${best.size}.`,
        change: `Changed ${range.name} from ${grouped(header.size)} to ${best.size}.`,
        altersPicture: true,
      },
    ],
  };
}
