// The browser build carries its own zlib and Buffer, so the same code runs in Node and in a web worker.
import { PNG } from 'pngjs/browser';
import type { BufferClass } from 'pngjs/browser';
import type { Size } from '../../base';

/** The library reads only from its own Buffer, which it does not export. */
const LibraryBuffer = new PNG({ width: 1, height: 1 }).data.constructor as BufferClass;

/** Four bytes for each pixel: R, G, B and A. It inflates without a bound and checks no CRC. */
export function readPng(file: Uint8Array, { rescale }: { rescale: boolean }): Uint8Array {
  const buffer = LibraryBuffer.from(file.buffer, file.byteOffset, file.length);
  return PNG.sync.read(buffer, { checkCRC: false, skipRescale: !rescale }).data;
}

export interface PngPlan {
  readonly inputColorType: number;
  readonly colorType: number;
  readonly filterType: number;
}

/** An 8-bit file of IHDR, IDAT and IEND. The library's own deflate settings find only runs. */
export const writePng = ({ width, height }: Size, data: Uint8Array, plan: PngPlan): Uint8Array =>
  PNG.sync.write({ width, height, data }, { ...plan, deflateLevel: 3, deflateStrategy: 0 });
