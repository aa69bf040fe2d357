// The one selection: what the anchor means in every pane.
import { computed } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import { byteCount, endOf, hex, hexBytes, rectHolds, wholeOf } from '../../src/bmp/base';
import type { ByteRange, Point, Rect } from '../../src/bmp/base';
import type { Field } from '../../src/bmp/format';
import type { Outline } from '../../src/protocol';
import { byteCard, fieldCard, offsetFact, paletteCard, pixelCard } from '../details/cards';
import type { Card } from '../details/cards';
import { ask } from '../host/link';
import { query } from '../host/query';
import type { Anchor } from './anchor';
import { flagOf, paletteUse } from './scans';
import { anchor, changeView, outline } from './state';

export interface Selection {
  readonly range?: ByteRange;
  /** The field, pixel or instruction that a selected byte is part of. */
  readonly item?: ByteRange;
  readonly field?: Field;
  readonly pixels?: readonly Rect[];
  readonly paletteIndex?: number;
  /** Whether the palette entry itself is selected, so that its pixels light up. */
  readonly isEntry?: boolean;
  readonly colour?: number;
  /** What "Copy Value" gives. */
  readonly value?: string;
  readonly card?: Card;
}

export const select = (chosen: Anchor | undefined): void => {
  anchor.value = chosen;
};

export const selectByte = (cursor: number, start = cursor): void => select({ kind: 'bytes', start, cursor });

const rangeBetween = (a: number, b: number): ByteRange => ({
  offset: Math.min(a, b),
  length: Math.abs(a - b) + 1,
});

async function ofPixel(
  { subject, picture }: Outline,
  { x, y }: Point,
  abort: AbortSignal,
): Promise<Selection> {
  if (!picture || !rectHolds(wholeOf(picture), { x, y })) return {};
  const pixel = await ask('locate', { subject, point: { x, y } }, abort);
  return {
    range: pixel.range,
    pixels: [{ x, y, width: 1, height: 1 }],
    paletteIndex: pixel.index,
    colour: pixel.colour,
    value: pixel.index?.toString() ?? pixel.channels?.map(({ value }) => value).join(', '),
    card: pixelCard(pixel),
  };
}

async function ofByte({ subject, palette }: Outline, offset: number, abort: AbortSignal): Promise<Selection> {
  const byte = await ask('explain', { subject, offset }, abort);
  if (byte.picture !== undefined && byte.picture !== subject.picture && !abort.aborted)
    changeView({ picture: byte.picture });
  const { pixels, paletteIndex, region } = byte;
  const colour = paletteIndex === undefined ? undefined : palette?.entries.at(paletteIndex)?.colour;
  const found = { item: byte.range, pixels, paletteIndex, isEntry: region === 'palette', colour };
  return { ...found, range: { offset, length: 1 }, value: String(byte.value), card: byteCard(byte) };
}

async function ofRange(file: Outline, wanted: ByteRange, abort: AbortSignal): Promise<Selection> {
  const range = { offset: wanted.offset, length: Math.min(wanted.length, file.length - wanted.offset) };
  if (range.length <= 0) return {};
  if (range.length === 1) return ofByte(file, range.offset, abort);

  const field = file.structures
    .flatMap(({ fields }) => fields)
    .find(({ offset, length }) => offset === range.offset && length === range.length);
  if (field) return { range, field, value: field.value?.toString() ?? hexBytes(field.bytes) };
  const facts = [offsetFact(range.offset), [l10n.t('Last byte'), hex(endOf(range) - 1)]] as const;
  const pixels = await ask('pixelsOf', { subject: file.subject, range }, abort);
  return { range, pixels, card: { title: byteCount(range.length), facts, lines: [] } };
}

function ofEntry({ palette }: Outline, index: number): Selection {
  const entry = palette?.entries.at(index);
  if (!palette || !entry) return {};
  const range = { offset: palette.offset + index * palette.entrySize, length: palette.entrySize };
  return { range, paletteIndex: index, isEntry: true, colour: entry.colour, value: String(index) };
}

/** Works out an anchor's counterparts. */
export async function resolve(file: Outline, chosen: Anchor, abort: AbortSignal): Promise<Selection> {
  if (chosen.kind === 'pixel') return ofPixel(file, chosen, abort);
  if (chosen.kind === 'palette') return ofEntry(file, chosen.index);
  return ofRange(file, chosen.kind === 'bytes' ? rangeBetween(chosen.start, chosen.cursor) : chosen, abort);
}

const resolved = query(
  (abort) => {
    const from = anchor.value;
    return from && outline.value && resolve(outline.value, from, abort).then((found) => ({ ...found, from }));
  },
  { keepLast: true },
);

export const selection = computed((): Selection => resolved.value ?? {});

/** Changes when the user selects anew, and not when a reload works the same selection out again. */
export const resolvedAnchor = computed(() => resolved.value?.from);

/** Follows a drag or a held key at once, without waiting for the host. */
export const selectedRange = computed(() => {
  const chosen = anchor.value;
  return chosen?.kind === 'bytes' ? rangeBetween(chosen.start, chosen.cursor) : selection.value.range;
});

export const selectedPixel = computed((): Point | undefined => {
  const chosen = anchor.value;
  return chosen?.kind === 'pixel' ? chosen : selection.value.pixels?.at(0);
});

/** A number of uses for an entry of the palette, once they are counted. */
export const usesOf = (index: number): number | undefined =>
  paletteUse.value && (paletteUse.value.at(index) ?? 0);

export const selectedCard = computed(() => {
  const { card, field, paletteIndex } = selection.value;
  if (field) return fieldCard(field, flagOf(field));
  const palette = outline.value?.palette;
  if (card || paletteIndex === undefined || !palette?.entries.at(paletteIndex)) return card;
  return paletteCard(palette, paletteIndex, usesOf(paletteIndex));
});
