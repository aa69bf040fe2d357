import { slice } from '../../repair/pieces';
import type { ByteSource } from '../../source';
import { asciiText, byteCount, hexBytes } from '../../text';
import type { View } from '../fault';
import { headerScore, SOUND_HEADER } from '../header/dialects';
import { RECODINGS } from './filters';

const SEARCHED_BYTES = 4096;
const MOST_PLACES = 8;
const HEADER_BYTES = 256;

export const startsWithSignature = (bytes: Uint8Array): boolean =>
  /^(BM|MB|B\0M\0)/.test(String.fromCharCode(...bytes.subarray(0, 4)));

const isByteOrderMark = (bytes: Uint8Array): boolean =>
  bytes.length <= 3 && ['EF BB BF', 'FF FE'].includes(hexBytes(bytes));

/** Whether a header starts here, perhaps one that has also passed through text. */
function holdsHeader(start: Uint8Array): boolean {
  let bytes = start;
  for (const { filter } of Object.values(RECODINGS)) {
    if (headerScore(bytes) >= SOUND_HEADER - 1) return true;
    bytes = filter(bytes, bytes.length, 0)?.output ?? bytes;
  }
  return headerScore(bytes) >= SOUND_HEADER - 1;
}

function causeOf(prefix: Uint8Array): string {
  if (isByteOrderMark(prefix)) {
    return `They are a byte-order mark (${hexBytes(prefix)}), which a text writer added. Write the file in binary mode.`;
  }
  const start = prefix.subarray(0, 16);
  const isText = prefix.every((byte) => byte >= 9 && byte < 127);
  const shown = isText && start.some((byte) => byte > 32) ? `“${asciiText(start)}”` : hexBytes(start);
  return `They start with ${shown}. Other output, such as a log line or a protocol header, went into the same stream. Save the bitmap's bytes alone.`;
}

/** The file from its signature on, where other bytes come first. */
export function withoutLeadingBytes(source: ByteSource, head: Uint8Array): View | undefined {
  let places = 0;
  for (let at = 1; at < Math.min(head.length, SEARCHED_BYTES) && places < MOST_PLACES; at++) {
    if ((head[at] !== 0x42 && head[at] !== 0x4d) || !startsWithSignature(head.subarray(at))) continue;
    places++;
    const prefix = head.subarray(0, at);
    if (!isByteOrderMark(prefix) && !holdsHeader(head.subarray(at, at + HEADER_BYTES))) continue;
    return {
      source: slice(source, at),
      origin: (offset) => Promise.resolve(offset + at),
      faults: [
        {
          code: 'leading-bytes',
          range: { offset: 0, length: at },
          message: `The signature must come first, and it follows ${byteCount(at)}. ${causeOf(prefix)}`,
          change: `Removed ${byteCount(at)} before the signature.`,
          altersPicture: true,
        },
      ],
    };
  }
  return undefined;
}
