import * as l10n from '@vscode/l10n';
import { asciiText, byteCount, hexBytes, slice } from '../../base';
import type { ByteSource } from '../../base';
import { FILE_HEADER_SIZE } from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import { bestShape, headerScore, SOUND_HEADER } from '../header/dialects';
import type { Restoration } from '../restoration';
import { RECODINGS } from './filters';

const SEARCHED_BYTES = 2 ** 14;
const MOST_PLACES = 8;
const HEADER_BYTES = 256;

export const startsWithSignature = (bytes: Uint8Array): boolean =>
  /^(BM|MB|B\0M\0)/.test(String.fromCharCode(...bytes.subarray(0, 4)));

const isByteOrderMark = (bytes: Uint8Array): boolean =>
  bytes.length <= 3 && ['EF BB BF', 'FF FE'].includes(hexBytes(bytes));

/** How well a header fits here, perhaps one that has also passed through text. */
function bestScoreOf(start: Uint8Array): number {
  let [bytes, best] = [start, headerScore(start)];
  for (const { filter } of Object.values(RECODINGS)) {
    bytes = filter(bytes, bytes.length, 0)?.output ?? bytes;
    best = Math.max(best, headerScore(bytes));
  }
  return best;
}

function findSignature(head: Uint8Array): number | undefined {
  let best: { at?: number; score: number } = { score: SOUND_HEADER - 2 };
  for (let at = 1, places = 0; at < Math.min(head.length, SEARCHED_BYTES) && places < MOST_PLACES; at++) {
    if ((head[at] !== 0x42 && head[at] !== 0x4d) || !startsWithSignature(head.subarray(at))) continue;
    if (isByteOrderMark(head.subarray(0, at))) return at;
    // Text holds “BM” by chance, and no zero.
    if (!head.subarray(at, at + FILE_HEADER_SIZE).includes(0)) continue;
    places++;
    // A shifted header can pass for one of another dialect, so the format's own signature is preferred.
    const bytes = head.subarray(at, at + HEADER_BYTES);
    const score =
      bestScoreOf(bytes) - (head[at] === 0x4d ? 0.5 : 0) + (bestShape(bytes).isStandard ? 0.25 : 0);
    if (score > best.score + 0.25 || (best.at !== undefined && score >= best.score)) best = { at, score };
  }
  return best.at;
}

function causeOf(prefix: Uint8Array): string {
  if (isByteOrderMark(prefix)) {
    return l10n.t(
      'They are a byte-order mark ({0}), which a text writer added. Write the file in binary mode.',
      hexBytes(prefix),
    );
  }
  if (asciiText(prefix.subarray(0, 5)) === 'HTTP/') {
    return l10n.t(
      'They are the headers of an HTTP response. Save its body alone, which starts after the first empty line.',
    );
  }
  const start = prefix.subarray(0, 16);
  const isText = prefix.every((byte) => byte >= 9 && byte < 127);
  const shown = isText && start.some((byte) => byte > 32) ? `“${asciiText(start)}”` : hexBytes(start);
  return l10n.t(
    "They start with {0}. Other output, such as a log line or a protocol header, went into the same stream. Save the bitmap's bytes alone.",
    shown,
  );
}

/** The file from its signature on, where other bytes come first. */
export function withoutLeadingBytes(source: ByteSource, head: Uint8Array): Restoration | undefined {
  const at = findSignature(head);
  if (at === undefined) return undefined;
  const finding: DetailedFinding = {
    code: 'leading-bytes',
    range: { offset: 0, length: at },
    message: l10n.t(
      'The signature must come first, and it follows {0}. {1}',
      byteCount(at),
      causeOf(head.subarray(0, at)),
    ),
    change: l10n.t('Removed {0} before the signature.', byteCount(at)),
    altersPicture: true,
  };
  return {
    source: slice(source, at),
    origin: (offset) => Promise.resolve(offset + at),
    prior: 0,
    findings: [finding],
  };
}
