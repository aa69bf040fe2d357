// Trips through text that cannot be undone.
import { counted } from '../../base';
import type { DetailedFinding } from '../detailedFinding';
import { headerScore, SOUND_HEADER } from '../header/dialects';
import { sequenceLength } from './filters';

const SPACE = 0x20;

function replacedBytes(head: Uint8Array): DetailedFinding | undefined {
  const places: number[] = [];
  for (let at = 0; at < head.length;) {
    const length = sequenceLength(head, at);
    if (length === 0) return undefined;
    if (head[at] === 0xef && head[at + 1] === 0xbf && head[at + 2] === 0xbd) places.push(at);
    at += length;
  }
  if (places.length === 0) return undefined;
  return {
    code: 'utf8-lossy',
    range: { offset: places[0], length: 3 },
    message: `The first ${counted(head.length, 'byte')} are valid UTF-8 and hold EF BF BD, the replacement character, in ${counted(places.length, 'place')}. The bytes were decoded as UTF-8 text, which replaced those over 0x7F. Read and send the file as bytes, never as a string.`,
    unrepairable:
      'The bytes that became EF BF BD are lost for good: nothing says what they were. Get the file again from its source.',
  };
}

function blankedZeros(head: Uint8Array): DetailedFinding | undefined {
  if (head.includes(0)) return undefined;
  const restored = head.subarray(0, 64).map((byte) => (byte === SPACE ? 0 : byte));
  // A depth of 32 is a space too.
  if (restored[28] === 0) restored[28] = SPACE;
  if (headerScore(restored) < SOUND_HEADER - 1) return undefined;
  return {
    code: 'zeros-became-spaces',
    range: { offset: head.indexOf(SPACE), length: 1 },
    message: `The first ${counted(head.length, 'byte')} hold no 00, and the header has 20 wherever 00 belongs. The file was saved from a text editor such as Notepad, which turns zero bytes into spaces. Use a hex editor.`,
    unrepairable:
      'The values 00 and 20 can no longer be told apart, so the pixels are lost for good. Get the file again from its source.',
  };
}

export const lossyTextFinding = (head: Uint8Array): DetailedFinding | undefined =>
  replacedBytes(head) ?? blankedZeros(head);
