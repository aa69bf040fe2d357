// An HTTP body that was saved with the lengths of its chunks.
import * as l10n from '@vscode/l10n';
import type { Filter } from '../repair/filtered';
import { ENDED, latin1 } from './transport';
import type { Recogniser } from './transport';

const CHUNK_HEAD = /^(?:\r\n)?([\da-f]{1,8})[ \t]*(?:;[ -~]{0,200})?\r\n/i;
const LONGEST_CHUNK_HEAD = 256;

/** The state is what is left of the chunk. */
const unchunk: Filter<number> = (bytes, stop, state) => {
  const output = new Uint8Array(stop);
  let [at, length, left] = [0, 0, state];
  while (at < stop) {
    if (left > 0) {
      const taken = Math.min(left, stop - at);
      output.set(bytes.subarray(at, at + taken), length);
      [at, length, left] = [at + taken, length + taken, left - taken];
      continue;
    }
    const lineEnd = bytes.subarray(at, at + LONGEST_CHUNK_HEAD).indexOf(0x0a, 2);
    const head = CHUNK_HEAD.exec(latin1(bytes.subarray(at, at + lineEnd + 1)));
    left = head ? parseInt(head[1], 16) : 0;
    if (left === 0) return { output: output.subarray(0, length), consumed: Infinity, state: ENDED };
    at += lineEnd + 1;
  }
  return { output: output.subarray(0, length), consumed: at, state: left };
};

export const recogniseHttpChunks: Recogniser = (_, text) => {
  const offset = CHUNK_HEAD.test(text) ? 0 : text.indexOf('\r\n\r\n') + 4;
  if (!CHUNK_HEAD.test(text.slice(offset, offset + LONGEST_CHUNK_HEAD))) return undefined;
  return {
    offset,
    filter: unchunk,
    finding: {
      code: 'http-chunked',
      message: l10n.t(
        'The bitmap is in the chunks of an HTTP response, each after a line with its length. The raw stream was saved, and its Transfer-Encoding was not undone. Read the body through the HTTP library, or ask with HTTP/1.0, which has no chunks.',
      ),
      change: l10n.t('Joined the chunks, and removed their lengths and any HTTP headers.'),
    },
  };
};
