// The file that the library is given: checked chunks, and rows that need no second inflating.
import { viewOf } from '../../../base';
import { chunkBytes, PNG_SIGNATURE } from './chunks';

const ZLIB_HEADER = [0x78, 0x01];
const BLOCK_BYTES = 0xffff;
const BLOCK_HEADER_BYTES = 5;
const CHECKSUM_BYTES = 4;

/** The rows' checksums stay 0, since the library reads none. */
export function storedPng(chunks: readonly Uint8Array[], rows: Uint8Array): Uint8Array {
  const head = [PNG_SIGNATURE, ...chunks].flatMap((bytes) => [...bytes]);
  const [frame, end] = ['IDAT', 'IEND'].map((type) => chunkBytes(type, new Uint8Array()));
  const blocks = Math.ceil(rows.length / BLOCK_BYTES);
  const streamBytes = ZLIB_HEADER.length + blocks * BLOCK_HEADER_BYTES + rows.length + CHECKSUM_BYTES;
  const file = new Uint8Array(head.length + frame.length + streamBytes + end.length);
  const view = viewOf(file);
  const opening = [...head, ...frame.subarray(0, -CHECKSUM_BYTES), ...ZLIB_HEADER];
  file.set(opening);
  view.setUint32(head.length, streamBytes);
  for (let block = 0; block < blocks; block++) {
    const part = rows.subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES);
    const to = opening.length + block * (BLOCK_HEADER_BYTES + BLOCK_BYTES);
    file[to] = Number(block === blocks - 1);
    view.setUint16(to + 1, part.length, true);
    view.setUint16(to + 3, ~part.length, true);
    file.set(part, to + BLOCK_HEADER_BYTES);
  }
  file.set(end, file.length - end.length);
  return file;
}
