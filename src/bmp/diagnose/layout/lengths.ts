// The arithmetic of uncompressed rows: what it costs to square them with the file's length and its size fields.
import { PRIOR } from '../evidence';
import { cutKindOf } from './cuts';
import { lengthOfRows, slackOf } from './hypothesis';
import type { PlacedRows, Suspect } from './hypothesis';

const PHOTOSHOP_END_BYTES = 2;
const SMALLEST_ROUNDING = 16;

/** The places at which rows may end, and still account for the data to the byte. */
export const exactEndsOf = ({ dataEnd }: Suspect): number[] =>
  dataEnd % 4 === 0 ? [dataEnd, dataEnd - PHOTOSHOP_END_BYTES] : [dataEnd];

export const fitsExactly = (suspect: Suspect, rows: PlacedRows): boolean =>
  exactEndsOf(suspect).includes(rows.pixelOffset + lengthOfRows(rows));

function misfitBits(suspect: Suspect, rows: PlacedRows): number {
  const slack = slackOf(suspect, rows);
  if (slack === 0) return 0;
  if (fitsExactly(suspect, rows)) return PRIOR.photoshopEnd;
  if (slack < 0) {
    const anyLength = Math.log2(lengthOfRows(rows));
    const isTelling = cutKindOf(rows, suspect.dataEnd) !== undefined;
    return PRIOR.cut + (isTelling ? Math.min(anyLength, PRIOR.tellingLength) : anyLength);
  }
  const unit = Math.max(SMALLEST_ROUNDING, 2 ** Math.ceil(Math.log2(slack + 1)));
  const isRoundedUp = suspect.dataEnd % unit === 0;
  return PRIOR.trailer + (isRoundedUp ? 0 : Math.log2(slack));
}

/** A size field's cost. `lengths` are those of the pixel data that its value can be read as. */
function sizeBits(suspect: Suspect, rows: PlacedRows, lengths: readonly number[]): number {
  const { stored, dataEnd } = suspect;
  if (lengths.includes(lengthOfRows(rows))) return 0;
  if (lengths.includes(dataEnd - rows.pixelOffset)) {
    if (fitsExactly(suspect, rows)) return 0;
    if (slackOf(suspect, rows) > 0) return PRIOR.sizeWithTrailer;
    // The count that made the write too short made the field too.
    const kind = cutKindOf(rows, dataEnd);
    return kind === 'pixel-count' || kind === 'unpadded-count' ? 0 : PRIOR.sizeOfCutFile;
  }
  return lengths.includes(lengthOfRows(stored)) ? PRIOR.sizeFromHeader : PRIOR.sizeUnexplained;
}

/** The lengths of the pixel data that bfSize and biSizeImage can each be read as. A field of 0 says nothing. */
function declaredLengths({ stored, source, dataEnd }: Suspect, pixelOffset: number): number[][] {
  const { fileSize = 0, pixelOffset: written = 0 } = stored.fileHeader?.values ?? {};
  const end = fileSize - (source.length - dataEnd);
  const fields = [];
  if (fileSize > 0)
    fields.push([pixelOffset, written, stored.expectedPixelOffset].map((start) => end - start));
  if (stored.header.imageSize > 0) fields.push([stored.header.imageSize]);
  return fields;
}

/** Whether bfSize or biSizeImage gives the length of these rows. */
export const isVouchedFor = (suspect: Suspect, rows: PlacedRows): boolean =>
  declaredLengths(suspect, rows.pixelOffset).some((lengths) => lengths.includes(lengthOfRows(rows)));

export function lengthBits(suspect: Suspect, rows: PlacedRows): number {
  return declaredLengths(suspect, rows.pixelOffset).reduce(
    (bits, lengths) => bits + sizeBits(suspect, rows, lengths),
    misfitBits(suspect, rows),
  );
}
