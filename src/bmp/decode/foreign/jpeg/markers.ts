// What a JPEG's markers say, read without decoding it.
import * as l10n from '@vscode/l10n';
import { asciiText, Refusal } from '../../../base';
import type { Raster, Size } from '../../../base';
import { INCHES_PER_METRE, readNumber, WORD } from '../../../format';

const MARKER = { progressive: 0xc2, end: 0xd9, scan: 0xda, jfif: 0xe0 } as const;
/** The markers among 0xC0 to 0xCF that hold tables, not a frame. */
const TABLE_MARKERS = [0xc4, 0xc8, 0xcc];
/** By JFIF's number for the unit: inch and centimetre. */
const UNITS_PER_METRE: Readonly<Partial<Record<number, number>>> = { 1: INCHES_PER_METRE, 2: 100 };

export interface JpegFrame extends Size {
  readonly isProgressive: boolean;
  readonly components: readonly { readonly across: number; readonly down: number }[];
}

export interface JpegMarkers {
  readonly frame: JpegFrame;
  readonly scans: number;
  /** The bytes from the first scan to the end marker. */
  readonly scanBytes: number;
  readonly pixelsPerMetre?: Raster['pixelsPerMetre'];
}

const wordAt = (bytes: Uint8Array, offset: number): number =>
  readNumber(bytes, offset, { ...WORD, bigEndian: true });

const isFrameMarker = (marker: number): boolean => marker >> 4 === 0xc && !TABLE_MARKERS.includes(marker);

/** Steps over coded data, in which 0xFF is followed only by 0, a restart marker or more fill. */
function* segmentsIn(bytes: Uint8Array): Generator<{ marker: number; offset: number; data: Uint8Array }> {
  for (let offset = 2; offset + 1 < bytes.length; offset++) {
    const marker = bytes[offset + 1];
    if (bytes[offset] !== 0xff || marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8))
      continue;
    const length = wordAt(bytes, offset + 2);
    yield { marker, offset, data: bytes.subarray(offset + 4, offset + 2 + length) };
    offset += 1 + length;
  }
}

function readFrame(marker: number, data: Uint8Array): JpegFrame {
  const [precision, , , , , count] = data;
  if (marker > MARKER.progressive) {
    throw new Refusal(
      l10n.t(
        'The JPEG is lossless, hierarchical or arithmetic-coded. Only baseline and progressive ones are read.',
      ),
    );
  }
  if (data.length !== 6 + 3 * count || ![1, 3, 4].includes(count)) {
    throw new Refusal(l10n.t("The JPEG's frame header does not describe a grey, colour or CMYK picture."));
  }
  if (precision !== 8)
    throw new Refusal(l10n.t('The JPEG has {0} bits for each sample. Only 8 are read.', precision));
  const components = Array.from({ length: count }, (_, index) => {
    const sampling = data[7 + 3 * index];
    return { across: sampling >> 4, down: sampling & 15 };
  });
  return {
    width: wordAt(data, 3),
    height: wordAt(data, 1),
    isProgressive: marker === MARKER.progressive,
    components,
  };
}

function jfifDensity(data: Uint8Array): JpegMarkers['pixelsPerMetre'] {
  const perMetre = UNITS_PER_METRE[data[7]];
  if (!perMetre) return undefined;
  return { x: Math.round(wordAt(data, 8) * perMetre), y: Math.round(wordAt(data, 10) * perMetre) };
}

export function readMarkers(bytes: Uint8Array): JpegMarkers {
  let frame: JpegFrame | undefined;
  let jfif: Uint8Array | undefined;
  let scans = 0;
  let firstScan = 0;
  for (const { marker, offset, data } of segmentsIn(bytes)) {
    if (isFrameMarker(marker)) {
      if (frame) throw new Refusal(l10n.t('The JPEG has more than one frame.'));
      frame = readFrame(marker, data);
    } else if (marker === MARKER.scan) {
      if (scans++ === 0) firstScan = offset;
    } else if (marker === MARKER.jfif && asciiText(data.subarray(0, 4)) === 'JFIF') {
      jfif = data;
    } else if (marker === MARKER.end) {
      if (!frame || scans === 0) throw new Refusal(l10n.t('The JPEG ends before any picture.'));
      return {
        frame,
        scans,
        scanBytes: offset - firstScan,
        pixelsPerMetre: jfif && jfifDensity(jfif),
      };
    }
  }
  throw new Refusal(l10n.t('The JPEG is cut short: it has no end marker.'));
}
