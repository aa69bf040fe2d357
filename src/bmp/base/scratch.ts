import { CHUNK_BYTES } from './source';

const MOST_KEPT = 4;
const idle: Uint8Array[] = [];

/** Lends a read buffer, so that a scan of gigabytes leaves no garbage behind. */
export async function withScratch<Result>(work: (scratch: Uint8Array) => Promise<Result>): Promise<Result> {
  const scratch = idle.pop() ?? new Uint8Array(CHUNK_BYTES);
  try {
    return await work(scratch);
  } finally {
    if (idle.length < MOST_KEPT) idle.push(scratch);
  }
}
