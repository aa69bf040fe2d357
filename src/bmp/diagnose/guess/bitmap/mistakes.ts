// What a writer did wrong, where some overrides give the picture that it meant.
import * as l10n from '@vscode/l10n';
import { byteCount, dimensions, grouped } from '../../../base';
import { isIndexed, strideOf } from '../../../format';
import type { Dib, Overrides } from '../../../format';

export interface WritersMistake {
  /** A caption of a few words. */
  readonly label: string;
  readonly cause: string;
  /** How to mend the code. */
  readonly advice: string;
}

function* ofRows(dib: Dib, overrides: Overrides): Generator<WritersMistake> {
  const {
    width = dib.width,
    height = dib.height,
    bitCount = dib.bitCount,
    pixelOffset = dib.pixelOffset,
  } = overrides;
  const size = dimensions({ width, height });
  const isResized = width !== dib.width || height !== dib.height;
  const isExchanged = isResized && width === dib.height && height === dib.width;
  if (isExchanged && !overrides.transpose) {
    yield {
      label: l10n.t('Width and height exchanged'),
      cause: l10n.t(
        'The header says {0}, and the rows are those of a picture of {1}.',
        dimensions(dib),
        size,
      ),
      advice: l10n.t('Put the length of a row in biWidth, and the number of rows in biHeight.'),
    };
  } else if (isResized && !isExchanged) {
    yield {
      label: l10n.t('Size {0}', size),
      cause: l10n.t(
        'The header says {0}, and the rows are those of a picture of {1}.',
        dimensions(dib),
        size,
      ),
      advice: l10n.t('Take biWidth and biHeight from the buffer that is written.'),
    };
  }
  if (bitCount !== dib.bitCount) {
    yield {
      label: l10n.t('{0}-bit pixels', bitCount),
      cause: l10n.t('The pixels are {0}-bit, and the header says {1}.', bitCount, dib.bitCount),
      advice: l10n.t(
        'Set biBitCount to {0} and work the sizes out from that, or convert each pixel as it is written.',
        bitCount,
      ),
    };
  }
  const proper = strideOf(width, bitCount);
  const { stride = proper } = overrides;
  if (stride !== proper) {
    yield {
      label: l10n.t('Rows of {0}', byteCount(stride)),
      cause:
        stride > proper
          ? l10n.t(
              'The source’s rows are {0} apart, and were copied as one block. This bitmap’s rows take {1}.',
              byteCount(stride),
              byteCount(proper),
            )
          : l10n.t('Each row takes {0}, and must be padded to {1}.', byteCount(stride), byteCount(proper)),
      advice: l10n.t(
        'Copy one row at a time: step through the source by its own pitch, and pad each row to a multiple of 4 bytes.',
      ),
    };
  }
  if (pixelOffset !== dib.pixelOffset) {
    yield {
      label: l10n.t('Pixels from byte {0}', grouped(pixelOffset)),
      cause: l10n.t(
        'The pixels start at byte {0}, and bfOffBits says {1}.',
        grouped(pixelOffset),
        grouped(dib.pixelOffset),
      ),
      advice: l10n.t(
        'Set bfOffBits to the number of bytes written before the first pixel, and copy from the buffer’s first pixel, past any header of its own.',
      ),
    };
  }
}

function* ofBits(dib: Dib, overrides: Overrides): Generator<WritersMistake> {
  const { layout16, byteOrder } = overrides;
  if (layout16) {
    yield {
      label: `RGB${layout16}`,
      cause: l10n.t('The pixels are {0}, and the header does not say so.', `RGB${layout16}`),
      advice:
        layout16 === '565'
          ? l10n.t(
              'Set biCompression to BI_BITFIELDS (3), and write the masks 0xF800, 0x07E0 and 0x001F after the 40-byte header.',
            )
          : l10n.t('Set biCompression to BI_RGB (0), which at 16 bits means RGB555, and write no masks.'),
    };
  }
  if (overrides.swapBytes) {
    yield {
      label: l10n.t('High byte first'),
      cause: l10n.t('Each 16-bit pixel is stored high byte first, as cameras and SPI displays have it.'),
      advice: l10n.t('Write each pixel’s low byte first: (p >> 8) | (p << 8) exchanges the two.'),
    };
  }
  if (overrides.lowBitsFirst) {
    yield {
      label: l10n.t('Low bits first'),
      cause: l10n.t('Each byte has its leftmost pixel in its lowest bits.'),
      advice: l10n.t('Pack the leftmost pixel into the highest bits of each byte.'),
    };
  }
  if (byteOrder) {
    yield {
      label: l10n.t('Bytes in the order {0}', byteOrder),
      cause: l10n.t('Each pixel’s bytes are stored in the order {0}.', byteOrder),
      advice: l10n.t('Write blue, then green, then red, and any fourth byte last.'),
    };
  }
  if (overrides.swapRedBlue) {
    yield {
      label: l10n.t('Red and blue exchanged'),
      cause: isIndexed(dib)
        ? l10n.t('The palette’s entries were written red first.')
        : l10n.t('Each pixel has red where a bitmap has blue.'),
      advice:
        dib.bitCount === 16
          ? l10n.t('Put red in a pixel’s high bits, and blue in its low bits.')
          : l10n.t('Write blue, then green, then red.'),
    };
  }
}

function* ofColours(dib: Dib, { invert, alpha }: Overrides): Generator<WritersMistake> {
  if (invert && dib.bitCount === 1) {
    yield {
      label: l10n.t('Inverted'),
      cause: l10n.t('The palette’s two entries are in the wrong order for these bits.'),
      advice: l10n.t('Exchange the two entries: the first is the colour of a clear bit.'),
    };
  } else if (invert) {
    yield {
      label: l10n.t('Inverted'),
      cause: l10n.t('Every bit of the pixels is inverted, as where 0 means white.'),
      advice: l10n.t('Invert each value as it is written.'),
    };
  }
  if (alpha === 'ignore') {
    yield {
      label: l10n.t('Alpha ignored'),
      cause: l10n.t(
        'The header declares alpha, and those bits hold something else, as in a capture of the screen.',
      ),
      advice: l10n.t('Make every pixel opaque before writing it, or set the alpha mask to 0.'),
    };
  } else if (alpha === 'fourth-byte') {
    yield {
      label: l10n.t('Fourth byte as alpha'),
      cause: l10n.t('Each pixel’s fourth byte is alpha, and the header does not declare it.'),
      advice: l10n.t('Write a V4 or V5 header with BI_BITFIELDS and an alpha mask of 0xFF000000.'),
    };
  }
}

function* ofTurns(
  dib: Dib,
  { flipRows = false, mirror = false, transpose }: Overrides,
): Generator<WritersMistake> {
  if (transpose) {
    const turn = flipRows ? l10n.t('Turned right') : l10n.t('Turned left');
    const reflection = flipRows
      ? l10n.t('Rows and columns exchanged, from the far corner')
      : l10n.t('Rows and columns exchanged');
    yield {
      label: flipRows === mirror ? reflection : turn,
      cause: l10n.t('The picture was written column by column.'),
      advice: l10n.t(
        'Make y the outer loop and x the inner one, and take each pixel from y * width + x. Start with the bottom row, at its left.',
      ),
    };
  } else if (flipRows && mirror) {
    yield {
      label: l10n.t('Turned half round'),
      cause: l10n.t('The pixels were written in reverse, from the last to the first.'),
      advice: l10n.t('Reverse only the order of the rows, and write each from left to right.'),
    };
  } else if (mirror) {
    yield {
      label: l10n.t('Mirrored'),
      cause: l10n.t('Each row was written from right to left.'),
      advice: l10n.t('Write each row from its left. If a camera gave the pixels, turn its mirroring off.'),
    };
  } else if (flipRows) {
    const isBottomUp = dib.rowOrder === 'bottom-up';
    yield {
      label: l10n.t('Upside down'),
      cause: isBottomUp
        ? l10n.t('The top row was written first, and a positive height means that the bottom row is.')
        : l10n.t('The bottom row was written first, and a negative height means that the top row is.'),
      advice: isBottomUp
        ? l10n.t('Write the bottom row first, or make biHeight negative.')
        : l10n.t('Write the top row first, or make biHeight positive.'),
    };
  }
}

export const together = (mistakes: readonly WritersMistake[]): WritersMistake => ({
  label: mistakes.map(({ label }) => label).join(' · '),
  cause: mistakes.map(({ cause }) => cause).join(' '),
  advice: mistakes.map(({ advice }) => advice).join(' '),
});

/** `written` is the bitmap with no overrides. Undefined where they change nothing. */
export function mistakeOf(written: Dib, overrides: Overrides): WritersMistake | undefined {
  const mistakes = [ofRows, ofBits, ofColours, ofTurns].flatMap((of) => [...of(written, overrides)]);
  return mistakes.length > 0 ? together(mistakes) : undefined;
}
