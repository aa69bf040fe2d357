// The cause of a cut and its cure, as far as the length shows them.
import * as l10n from '@vscode/l10n';
import { byteCount, grouped, sentences } from '../../base';
import { BLOCK_BYTES, cutKindOf } from '../layout/cuts';
import type { PlacedRows } from '../layout/hypothesis';

const PAGE_BYTES = 4096;

function countAdvice({ width, height, bitCount, stride }: PlacedRows, held: number): string {
  const shares: Readonly<Partial<Record<number, string>>> = {
    2: l10n.t('That is half of the data.'),
    3: l10n.t('That is a third of the data.'),
    4: l10n.t('That is a quarter of the data.'),
  };
  return sentences(
    shares[Math.round((stride * height) / held)],
    held === width * height && bitCount > 8
      ? l10n.t('There is one byte for each pixel, so the pixels were counted as bytes.')
      : l10n.t('So pixels or array elements were counted as bytes.'),
    l10n.t(
      'Give the write the length in bytes, which is the stride times the height: {0}.',
      grouped(stride * height),
    ),
  );
}

function blockAdvice(end: number, held: number): string {
  const length = end % BLOCK_BYTES === 0 ? end : held;
  const unit = length % PAGE_BYTES === 0 ? PAGE_BYTES : BLOCK_BYTES;
  return l10n.t(
    'The data stops after {0}, a multiple of {1}, so the last buffer never reached the disk. Flush and close the file before it is used.',
    byteCount(length),
    grouped(unit),
  );
}

export function cutAdvice(rows: PlacedRows, end: number): string {
  const held = end - rows.pixelOffset;
  switch (cutKindOf(rows, end)) {
    case 'headers-alone':
      return l10n.t(
        'The file has its headers alone: the pixels were never written. Check that the code reaches that write, and what the write returns.',
      );
    case 'pointer':
      return l10n.t(
        '{0} bytes is the size of a pointer: the write was given the sizeof a pointer to the pixels. Give it the length of the pixel data.',
        held,
      );
    case 'one-row':
      return l10n.t(
        'Exactly one row is lacking, which points to the bound of the loop over the rows, such as y > 0 where y >= 0 is needed.',
      );
    case 'pixel-count':
      return countAdvice(rows, held);
    case 'unpadded-count':
      return l10n.t(
        "The rows are padded, but only width × height pixels' worth of bytes were written: the count leaves out the padding. Write the stride times the height, which is {0}.",
        byteCount(rows.stride * rows.height),
      );
    case 'last-padding':
      return l10n.t('Write the padding after every row, and not only between rows.');
    case 'block':
      return blockAdvice(end, held);
    case undefined:
      return l10n.t('The length points to no one cause: the writer or a transfer stopped early.');
  }
}
