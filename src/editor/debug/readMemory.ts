import * as l10n from '@vscode/l10n';
import { byteCount, fileSize, LIMITS, messageOf, Refusal, sentences } from '../../bmp/base';
import type { Task } from '../../bmp/base';
import type { Debuggee } from './debuggee';

/** Debug probes time out on more. Pieces end where pages do, so one that fails holds nothing readable. */
const PIECE_BYTES = 4096;
const PIECES_AT_ONCE = 16;

export interface MemoryRead {
  readonly bytes: Uint8Array;
  /** Says how much is missing, where the read came up short. */
  readonly shortfall?: string;
}

interface Piece {
  readonly offset: number;
  readonly end: number;
}

const referenceOf = (start: bigint | string): string =>
  typeof start === 'string' ? start : `0x${start.toString(16)}`;

function piecesOf(start: bigint | string, length: number): Piece[] {
  const intoPage = typeof start === 'string' ? 0 : Number(start % BigInt(PIECE_BYTES));
  return Array.from({ length: Math.ceil((intoPage + length) / PIECE_BYTES) }, (_, index) => ({
    offset: Math.max(0, index * PIECE_BYTES - intoPage),
    end: Math.min(length, (index + 1) * PIECE_BYTES - intoPage),
  }));
}

/** Fills a piece of `bytes`. Where it cannot, it gives the offset that it came to, and any complaint. */
async function readPiece(
  debuggee: Debuggee,
  start: bigint | string,
  piece: Piece,
  bytes: Uint8Array,
): Promise<{ offset: number; complaint?: string } | undefined> {
  let { offset } = piece;
  try {
    while (offset < piece.end) {
      // Not every adapter heeds `offset`, so an address carries it.
      const place =
        typeof start === 'string'
          ? { memoryReference: start, offset }
          : { memoryReference: referenceOf(start + BigInt(offset)) };
      const reply = await debuggee.request('readMemory', { ...place, count: piece.end - offset });
      const text = atob((reply as { data?: string } | undefined)?.data ?? '').slice(0, piece.end - offset);
      if (text.length === 0) return { offset };
      for (let at = 0; at < text.length; at++) bytes[offset++] = text.charCodeAt(at);
    }
    return undefined;
  } catch (error) {
    return { offset, complaint: messageOf(error) };
  }
}

export function requireReadableLength(length: number): void {
  if (length <= 0) throw new Refusal(l10n.t('The buffer is empty.'));
  if (length > LIMITS.debuggerBytes) {
    throw new Refusal(
      l10n.t(
        'The buffer has {0}. The limit for reading from a debugger is {1}.',
        fileSize(length),
        fileSize(LIMITS.debuggerBytes),
      ),
    );
  }
}

export async function readMemory(
  debuggee: Debuggee,
  start: bigint | string,
  length: number,
  task: Task,
): Promise<MemoryRead> {
  requireReadableLength(length);
  const bytes = new Uint8Array(length);
  const pieces = piecesOf(start, length);
  for (let first = 0; first < pieces.length; first += PIECES_AT_ONCE) {
    await task.pause(first / pieces.length);
    const batch = pieces.slice(first, first + PIECES_AT_ONCE);
    const stop = (await Promise.all(batch.map((piece) => readPiece(debuggee, start, piece, bytes)))).find(
      Boolean,
    );
    if (!stop) continue;

    const words = stop.complaint && l10n.t('The debugger says: {0}', stop.complaint);
    if (stop.offset === 0)
      throw new Refusal(sentences(l10n.t('The memory at {0} cannot be read.', referenceOf(start)), words));
    const shortfall = l10n.t('Only {0} of {1} could be read.', byteCount(stop.offset), byteCount(length));
    return { bytes: bytes.slice(0, stop.offset), shortfall: sentences(shortfall, words) };
  }
  return { bytes };
}
