// Each 0D turned into 0A, or the reverse. The length stays, so only a header that held such a byte gives it away.
import * as l10n from '@vscode/l10n';
import { amountOf, bytesSource, chunksOf, concat, dimensions, hexDigits, sentences, slice } from '../../base';
import type { Task } from '../../base';
import { fileField, infoField, readDib, FILE_HEADER, readValues } from '../../format';
import type { Dib } from '../../format';
import { PRIOR } from '../evidence';
import { holdsRowsAsWritten, suspectOf } from '../layout/hypothesis';
import type { Suspect } from '../layout/hypothesis';
import { lengthBits } from '../layout/lengths';
import { Sample } from '../layout/sample';
import { untouched } from '../restoration';
import type { Restoration } from '../restoration';
import { CR, KEEP_BINARY, LF } from './filters';

const MOST_PLACES = 6;

/** The bytes of the fields that arithmetic can check, where they hold a value. */
function placesOf(stored: Dib, head: Uint8Array, value: number): number[] {
  const fields = [
    fileField('fileSize'),
    fileField('pixelOffset'),
    ...(['width', 'height', 'imageSize', 'coloursUsed'] as const).map((key) => infoField(stored, key)),
  ];
  const offsets = fields.flatMap(({ offset, length }) => Array.from({ length }, (_, at) => offset + at));
  return [...new Set(offsets)].filter((offset) => head[offset] === value).slice(0, MOST_PLACES);
}

/** The file with some of those bytes changed back, in each way under which all of its numbers agree. */
async function agreeingVariants(
  { source, stored }: Suspect,
  head: Uint8Array,
  now: number,
  was: number,
): Promise<Suspect[]> {
  const places = placesOf(stored, head, now);
  const variants: Suspect[] = [];
  for (let chosen = 1; chosen < 2 ** places.length; chosen++) {
    const patched = Uint8Array.from(head);
    for (const [bit, place] of places.entries()) if (chosen & (1 << bit)) patched[place] = was;
    const restored = concat(bytesSource(patched), slice(source, head.length));
    const { dib } = await readDib(restored, stored.headerOffset, {
      offset: 0,
      values: readValues(FILE_HEADER, patched),
    });
    const variant = suspectOf(restored, dib);
    if (holdsRowsAsWritten(variant) && lengthBits(variant, dib) <= PRIOR.photoshopEnd) variants.push(variant);
  }
  return variants;
}

/** Widths of 10 and 13 can have one stride. Pixels in the padding rule one out; failing that, icons are square. */
async function likeliest(variants: readonly Suspect[]): Promise<Suspect> {
  const scored = [];
  for (const variant of variants) {
    const { stored } = variant;
    const isClear = await (await Sample.of(variant)).hasClearPadding(stored);
    scored.push({ variant, score: 2 * Number(isClear) + Number(stored.width === stored.height) });
  }
  return scored.sort((a, b) => b.score - a.score || a.variant.stored.width - b.variant.stored.width)[0]
    .variant;
}

/** Undefined where the file holds the value that should have vanished. */
async function countOf(
  { source }: Suspect,
  now: number,
  vanished: number,
  task: Task,
): Promise<number | undefined> {
  let count = 0;
  for await (const { bytes } of chunksOf(source, task, undefined, 2 ** 16)) {
    if (bytes.includes(vanished)) return undefined;
    for (let at = bytes.indexOf(now); at >= 0; at = bytes.indexOf(now, at + 1)) count++;
  }
  return count;
}

export async function withLineEndsExchanged(suspect: Suspect, task: Task): Promise<Restoration | undefined> {
  const { source, stored } = suspect;
  if (!stored.fileHeader || stored.encoding !== 'plain') return undefined;
  const head = await source.read(0, stored.headerOffset + stored.headerLength);
  const [now, was] = head.includes(LF) ? [LF, CR] : [CR, LF];
  const variants = await agreeingVariants(suspect, head, now, was);
  const count = variants.length > 0 ? await countOf(suspect, now, was, task) : undefined;
  if (count === undefined) return undefined;

  const meant = await likeliest(variants);
  const restored = await meant.source.read(0, head.length);
  const changed = [...head.keys()].filter((at) => head[at] !== restored[at]);
  const [from, to] = [was, now].map((byte) => hexDigits(byte));
  const doubtful = count - head.filter((byte) => byte === now).length;
  const sides =
    dimensions(stored) === dimensions(meant.stored)
      ? undefined
      : l10n.t('So {0} pixels now read {1}.', dimensions(meant.stored), dimensions(stored));
  const altersPicture =
    sides !== undefined ||
    stored.pixelOffset !== meant.stored.pixelOffset ||
    stored.palette.count !== meant.stored.palette.count;
  return {
    ...untouched(meant.source),
    prior: PRIOR.recoding,
    findings: [
      {
        code: 'line-ends-exchanged',
        range: { offset: changed[0], length: changed[changed.length - 1] + 1 - changed[0] },
        message: sentences(
          l10n.t(
            'The file holds no {0} byte, and its headers add up only with {0} in place of {1}.',
            from,
            to,
          ),
          sides,
          l10n.t(
            'Version control or a transfer took the file for text and changed its line ends, turning each {0} into {1}.',
            from,
            to,
          ),
          KEEP_BINARY,
        ),
        change: l10n.t(
          'Changed {0} back to {1} in {2} of the headers.',
          to,
          from,
          amountOf.places(changed.length),
        ),
        loss:
          doubtful > 0
            ? l10n.t(
                'After the headers, {0} stands in {1}. Which of them were {2} is lost for good.',
                to,
                amountOf.places(doubtful),
                from,
              )
            : undefined,
        altersPicture,
        // Readers pay no heed to the two size fields.
        severity: altersPicture ? 'error' : 'warning',
      },
    ],
  };
}
