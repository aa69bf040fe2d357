// Header fields that have a rule of their own, and no bearing on the layout.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, grouped, hex, hexBytes } from '../../base';
import {
  COLOUR_SPACES,
  FILE_HEADER_SIZE,
  HEADER_NAMES,
  INFO_HEADERS,
  isKnownHeaderSize,
  numberBytes,
  quoted,
  SIGNATURES,
  tableSize,
  WORD,
} from '../../format';
import type { Check } from '../examination';

/** About 250,000 dpi. */
const FINEST_RESOLUTION = 10_000_000;
const MOST_OBLONG_PIXEL = 100;
const SWAPPED_SIGNATURE = 0x424d;

export const checkSignature: Check = (exam) => {
  const { fileHeader, headerLength } = exam.stored;
  if (!fileHeader) {
    exam.report({
      code: 'file-header-missing',
      range: exam.field('size'),
      message: l10n.t(
        'The file starts with its {0}-byte info header: it is a packed DIB, as the clipboard and resources hold. Programs that expect a .bmp file need the {1}-byte file header before it.',
        headerLength,
        FILE_HEADER_SIZE,
      ),
      change: l10n.t('Added the {0}-byte file header.', FILE_HEADER_SIZE),
    });
    return;
  }
  const { signature } = fileHeader.values;
  if (signature === SIGNATURES.BM) return;
  const bytes = numberBytes(signature, WORD);
  const cause =
    signature === SWAPPED_SIGNATURE
      ? l10n.t("The constant 'BM' or 0x424D was stored low byte first. Use 0x4D42.")
      : l10n.t('The field was never set, or has been overwritten.');
  const message = l10n.t(
    'The file starts with {0} ({1}) and must start with 42 4D (“BM”). {2}',
    hexBytes(bytes),
    quoted(bytes),
    cause,
  );
  exam.report({ code: 'signature-wrong', range: exam.fileField('signature'), message });
};

export const checkHeaderLength: Check = (exam) => {
  const { draft, stored } = exam;
  if (isKnownHeaderSize(stored.header.size)) return;
  const size = tableSize(INFO_HEADERS[stored.version]);
  const range = exam.field('size');
  draft.set({ size });
  exam.report({
    code: 'header-size-invalid',
    range,
    message: l10n.t(
      '{0} is {1}, which no version of the header has, so most readers refuse the file. Write a {2} of {3}.',
      range.name,
      grouped(stored.header.size),
      HEADER_NAMES[stored.version],
      byteCount(size),
    ),
    change: l10n.t('Removed the last {0} of the info header.', byteCount(stored.header.size - size)),
  });
};

export const checkReserved: Check = (exam) => {
  const { reserved1, reserved2 } = exam.draft.reserved;
  if (reserved1 === 0 && reserved2 === 0) return;
  exam.draft.reserved = { reserved1: 0, reserved2: 0 };
  exam.report({
    code: 'reserved-not-zero',
    range: { offset: exam.fileField('reserved1').offset, length: 4 },
    message: l10n.t(
      'bfReserved1 and bfReserved2 are {0} and {1}, and should be 0. Few readers look at them. Clear the struct before filling it in.',
      hex(reserved1, 4),
      hex(reserved2, 4),
    ),
  });
};

export const checkHeaderReserved: Check = (exam) => {
  const { reserved } = exam.draft.header;
  if (reserved === 0) return;
  const range = exam.field('reserved');
  exam.draft.set({ reserved: 0 });
  const message = l10n.t(
    '{0} is {1} and should be 0. Clear the struct before filling it in.',
    range.name,
    hex(reserved),
  );
  exam.report({ code: 'reserved-not-zero', range, message });
};

export const checkPlanes: Check = (exam) => {
  const { planes } = exam.stored.header;
  if (planes === 1) return;
  const range = exam.field('planes');
  exam.draft.set({ planes: 1 });
  const message = l10n.t(
    '{0} is {1}. It does not count channels, and some readers refuse any value but 1. Write 1.',
    range.name,
    grouped(planes),
  );
  exam.report({ code: 'planes-invalid', range, message });
};

export const checkResolution: Check = (exam) => {
  const { xPixelsPerMetre: x, yPixelsPerMetre: y } = exam.stored.header;
  const [least, most] = [Math.min(x, y), Math.max(x, y)];
  if (least >= 0 && most <= FINEST_RESOLUTION && (least === 0 || most <= least * MOST_OBLONG_PIXEL)) return;
  exam.draft.set({ xPixelsPerMetre: 0, yPixelsPerMetre: 0 });
  exam.report({
    code: 'resolution-implausible',
    range: exam.fields('xPixelsPerMetre', 'yPixelsPerMetre'),
    message: l10n.t(
      'The resolution is {0} × {1} pixels for each metre, which no device has. Programs that honour it distort the picture. The fields were probably never set. Write 0, or 2835 for 72 dpi.',
      grouped(x),
      grouped(y),
    ),
  });
};

export const checkImportantColours: Check = (exam) => {
  const { draft } = exam;
  const { coloursImportant } = draft.header;
  if (coloursImportant <= draft.paletteCount) return;
  draft.set({ coloursImportant: 0 });
  if (coloursImportant <= exam.stored.palette.declared) return;
  const range = exam.field('coloursImportant');
  const message = l10n.t(
    '{0} is {1}, and the palette has {2}. Write 0, which means all.',
    range.name,
    grouped(coloursImportant),
    amountOf.entries(draft.paletteCount),
  );
  exam.report({ code: 'important-colours-wrong', range, message });
};

export const checkColourSpace: Check = (exam) => {
  const { colourSpace } = exam.draft.header;
  if (Object.values<number>(COLOUR_SPACES).includes(colourSpace)) return;
  const range = exam.field('colourSpace');
  exam.draft.set({ colourSpace: COLOUR_SPACES.sRgb });
  const message = l10n.t(
    '{0} is {1}, which names no colour space, so readers assume sRGB. Write the number {2}, whose bytes read “BGRs”.',
    range.name,
    hex(colourSpace, 8),
    hex(COLOUR_SPACES.sRgb),
  );
  exam.report({ code: 'colour-space-unknown', range, message });
};

export const checkEndpoints: Check = (exam) => {
  const { header, version } = exam.draft;
  if ((version !== 'v4' && version !== 'v5') || header.colourSpace !== COLOUR_SPACES.calibrated) return;
  if (Object.entries(header).some(([key, value]) => key.startsWith('endpoint') && value !== 0)) return;
  const range = exam.field('colourSpace');
  exam.draft.set({ colourSpace: COLOUR_SPACES.sRgb });
  const message = l10n.t(
    '{0} is 0, which means calibrated colours, and the endpoints that define them are all 0. Most readers assume sRGB, and some refuse the file. Write the number {1}, which means sRGB.',
    range.name,
    hex(COLOUR_SPACES.sRgb),
  );
  exam.report({ code: 'endpoints-all-zero', range, message });
};
