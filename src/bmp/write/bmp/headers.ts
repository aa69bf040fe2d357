// Everything before the pixels, with the plainest header that holds the format.
import type { Size } from '../../base';
import {
  COLOUR_SPACES,
  COMPRESSION,
  FILE_HEADER,
  FILE_HEADER_SIZE,
  INFO_HEADERS,
  LOOSE_MASKS,
  paletteBytes,
  SIGNATURES,
  tableSize,
  writeValues,
} from '../../format';
import type { RowOrder } from '../../format';
import type { Resolution } from '../pixels/resolution';
import { holdsAlpha } from './formats';
import type { BmpFormat } from './formats';

export interface FilePlan extends Size {
  readonly format: BmpFormat;
  readonly rowOrder: RowOrder;
  readonly resolution: Resolution;
  readonly palette: Uint32Array;
}

const COLOUR_MASKS = LOOSE_MASKS.filter(({ channel }) => channel !== 'alpha');

function infoParts(plan: FilePlan, pixelBytes: number): Uint8Array[] {
  const { format, width, height, rowOrder, resolution, palette } = plan;
  const { bitCount, compression, masks } = format;
  // V4 is the first documented header with an alpha mask, and the first that readers agree on.
  const table = holdsAlpha(format) ? INFO_HEADERS.v4 : INFO_HEADERS.info;
  const values = {
    size: tableSize(table),
    width,
    height: rowOrder === 'top-down' ? -height : height,
    planes: 1,
    bitCount,
    compression,
    imageSize: pixelBytes,
    xPixelsPerMetre: resolution.x,
    yPixelsPerMetre: resolution.y,
    coloursUsed: palette.length,
    redMask: masks?.red,
    greenMask: masks?.green,
    blueMask: masks?.blue,
    alphaMask: masks?.alpha,
    colourSpace: COLOUR_SPACES.sRgb,
  };
  const hasLooseMasks = compression === COMPRESSION.bitfields && table === INFO_HEADERS.info;
  return [
    writeValues(table, values),
    writeValues(hasLooseMasks ? COLOUR_MASKS : [], values),
    paletteBytes(palette, 4),
  ];
}

export function headersOf(plan: FilePlan, pixelBytes: number): Uint8Array {
  const info = infoParts(plan, pixelBytes).flatMap((part) => [...part]);
  const pixelOffset = FILE_HEADER_SIZE + info.length;
  const fileSize = pixelOffset + pixelBytes;
  return Uint8Array.of(
    ...writeValues(FILE_HEADER, { signature: SIGNATURES.BM, fileSize, pixelOffset }),
    ...info,
  );
}
