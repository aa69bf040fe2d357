// Takes a bitmap out of the text or the protocol that it travelled in.
import * as l10n from '@vscode/l10n';
import { fileSize, slice } from '../../base';
import type { ByteSource, Task } from '../../base';
import type { DetailedFinding } from '../detailedFinding';
import { headerScore, SOUND_HEADER } from '../header/dialects';
import { applyFilter } from '../repair/filtered';
import { stackRestorations, untouched } from '../restoration';
import type { Impasse, Restoration } from '../restoration';
import { RECODINGS } from '../wrapping/filters';
import { startsWithSignature } from '../wrapping/leadingBytes';
import { recogniseBase64 } from './base64';
import { recogniseHexText } from './hexText';
import { recogniseHttpChunks } from './httpChunks';
import { latin1 } from './transport';
import type { Transport } from './transport';
import { recogniseWidened } from './widened';

/** docs/findings.md states both. */
const LONGEST_WRAPPED_BYTES = 2 ** 26;
const SEARCHED_BYTES = 2 ** 14;

const RECOGNISERS = [recogniseWidened, recogniseHttpChunks, recogniseBase64, recogniseHexText];

/** The form under which the file starts with a bitmap's headers. */
function transportOf(head: Uint8Array): Transport | undefined {
  const start = head.subarray(0, SEARCHED_BYTES);
  const text = latin1(start);
  for (const recognise of RECOGNISERS) {
    const transport = recognise(start, text);
    if (!transport) continue;
    const wrapped = head.subarray(transport.offset);
    const inside = transport.filter(wrapped, Math.min(wrapped.length, SEARCHED_BYTES), 0)?.output;
    if (inside && startsWithSignature(inside) && headerScore(inside) >= SOUND_HEADER - 3) return transport;
  }
  return undefined;
}

/** Windows PowerShell saves any text as UTF-16, Base64 and hex too. */
function narrowedText(head: Uint8Array): Uint8Array | undefined {
  if (head[0] !== 0xff || head[1] !== 0xfe) return undefined;
  return RECODINGS.utf16.filter(head.subarray(2), head.length - 2, 0)?.output;
}

async function filtered<State>(
  source: ByteSource,
  { offset, filter }: { offset: number; filter: Parameters<typeof applyFilter<State>>[1] },
  initial: State,
  task: Task,
): Promise<Restoration | undefined> {
  const result = await applyFilter(slice(source, offset), filter, initial, task);
  return result && { ...untouched(result.source), origin: async (at) => offset + (await result.origin(at)) };
}

/** With `mayReadWhole` false, the form is only named. */
export async function unwrap(
  source: ByteSource,
  head: Uint8Array,
  mayReadWhole: boolean,
  task: Task,
): Promise<Restoration | Impasse | undefined> {
  const narrow = narrowedText(head);
  const transport = transportOf(narrow ?? head);
  if (!transport) return undefined;
  const range = { offset: narrow ? 2 + 2 * transport.offset : transport.offset, length: 4 };
  const finding: DetailedFinding = { ...transport.finding, range, altersPicture: true };
  if (source.length > LONGEST_WRAPPED_BYTES) {
    const unrepairable = l10n.t(
      'The file has {0}, and a bitmap is taken out of at most {1} of text or transport.',
      fileSize(source.length),
      fileSize(LONGEST_WRAPPED_BYTES),
    );
    return { impasse: [{ ...finding, unrepairable }] };
  }
  if (!mayReadWhole) return { impasse: [finding] };

  const text = narrow
    ? await filtered(source, { offset: 2, filter: RECODINGS.utf16.filter }, 0, task)
    : untouched(source);
  const inside = text && (await filtered(text.source, transport, 0, task));
  return inside && { ...(await stackRestorations(text, inside)), findings: [finding] };
}
