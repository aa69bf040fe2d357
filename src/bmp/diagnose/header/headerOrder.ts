// Headers that were written more than once, or in the wrong order.
import * as l10n from '@vscode/l10n';
import { byteCount, concat, slice } from '../../base';
import type { ByteRange, ByteSource } from '../../base';
import {
  COMPRESSION,
  declaredEntries,
  DWORD,
  FILE_HEADER,
  FILE_HEADER_SIZE,
  INFO_HEADERS,
  isKnownHeaderSize,
  PLAIN_DEPTHS,
  readNumber,
  readValues,
  SIGNATURES,
} from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import type { Restoration } from '../restoration';

const LARGEST_LIKELY_OFFSET = 2 ** 13;

interface Piece extends ByteRange {
  readonly kind: 'file' | 'info';
  /** The bytes of masks and palette that an info header calls for. */
  readonly tableBytes: number;
}

function pieceAt(head: Uint8Array, offset: number): Piece | undefined {
  const bytes = head.subarray(offset);
  if (bytes.length < FILE_HEADER_SIZE) return undefined;
  const { signature, reserved1, reserved2, pixelOffset } = readValues(FILE_HEADER, bytes);
  if (signature === SIGNATURES.BM && reserved1 + reserved2 === 0 && pixelOffset <= LARGEST_LIKELY_OFFSET)
    return { kind: 'file', offset, length: FILE_HEADER_SIZE, tableBytes: 0 };
  const length = readNumber(bytes, 0, DWORD);
  if (!isKnownHeaderSize(length) || length > bytes.length) return undefined;
  const header = readValues(INFO_HEADERS[length === 12 ? 'core' : 'info'], bytes);
  if (header.planes !== 1 || !PLAIN_DEPTHS.includes(header.bitCount)) return undefined;
  const maskBytes = length === 40 && header.compression === COMPRESSION.bitfields ? 12 : 0;
  return {
    kind: 'info',
    offset,
    length,
    tableBytes: maskBytes + declaredEntries(header) * (length === 12 ? 3 : 4),
  };
}

function findingOf(pieces: readonly Piece[], end: number, removed: number): DetailedFinding {
  const [files, infos] = ['file', 'info'].map((kind) => pieces.filter((piece) => piece.kind === kind).length);
  const finding = { range: { offset: 0, length: end }, altersPicture: true };
  if (pieces.length === 2) {
    return {
      ...finding,
      code: 'headers-exchanged',
      message: l10n.t(
        'The headers are in the wrong order: the info header comes first, and the file header follows at {0}. Write the file header, with “BM”, before the info header.',
        pieces[1].offset,
      ),
      change: l10n.t('Put the file header before the info header.'),
    };
  }
  const times = Math.max(files, infos);
  const repetition =
    files === 1
      ? l10n.t('The info header was written {0} times.', times)
      : infos === 1
        ? l10n.t('The file header was written {0} times.', times)
        : l10n.t('The headers were written {0} times.', times);
  return {
    ...finding,
    code: 'headers-repeated',
    message: l10n.t(
      '{0} Readers take the {1} that are repeated for what should follow. The write is inside a loop, has a count above 1, or was done again without a seek to the start. Write each header once.',
      repetition,
      byteCount(removed),
    ),
    change: l10n.t('Removed {0} of repeated headers.', byteCount(removed)),
  };
}

/** Keeps the last copy of each header, since a writer fills the sizes in last. */
export function withHeadersInOrder(source: ByteSource, head: Uint8Array): Restoration | undefined {
  const pieces: Piece[] = [];
  let tables: ByteRange = { offset: 0, length: 0 };
  let end = 0;
  for (let piece = pieceAt(head, 0); piece; piece = pieceAt(head, end)) {
    pieces.push(piece);
    end += piece.length;
    if (piece.kind === 'file') continue;
    const hasTablesHere = !pieceAt(head, end) && pieceAt(head, end + piece.tableBytes);
    tables = { offset: end, length: hasTablesHere ? piece.tableBytes : 0 };
    end += tables.length;
  }
  const file = pieces.findLast(({ kind }) => kind === 'file');
  const info = pieces.findLast(({ kind }) => kind === 'info');
  if (!file || !info || (pieces.length === 2 && file.offset === 0)) return undefined;
  // Readers pass over copies that bfOffBits counts.
  if (
    pieces[0].kind === 'file' &&
    pieces[1].kind === 'info' &&
    readValues(FILE_HEADER, head).pixelOffset >= end + info.tableBytes
  )
    return undefined;

  const parts = [file, info, tables, { offset: end, length: source.length - end }];
  const restored = concat(...parts.map(({ offset, length }) => slice(source, offset, offset + length)));
  function origin(offset: number): Promise<number> {
    for (const part of parts) {
      if (offset < part.length) return Promise.resolve(part.offset + offset);
      offset -= part.length;
    }
    return Promise.resolve(source.length);
  }
  return {
    source: restored,
    origin,
    prior: 0,
    findings: [findingOf(pieces, end, source.length - restored.length)],
  };
}
