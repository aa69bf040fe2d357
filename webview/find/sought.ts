// What the words in the find box can stand for.
import * as l10n from '@vscode/l10n';
import { colourText, hexBytes, packColour } from '../../src/bmp/base';
import type { BytePattern, ColourPattern } from '../../src/bmp/inspect';

export type Sought =
  | { readonly kind: 'bytes' | 'text'; readonly pattern: BytePattern }
  | { readonly kind: 'colour'; readonly pattern: ColourPattern }
  | { readonly kind: 'field'; readonly part: string };

/** The matcher's table grows by half a KiB for each byte. */
export const LONGEST_ENTRY = 1024;
/** Fewer letters are more likely text or a byte than part of a field's name. */
const SHORTEST_NAME_PART = 3;

const pairsOf = (digits: string): number[] => (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));

/** 42 4D, 424d, 0x42, 0x4D and \x42\x4D. */
function asBytes(entry: string): Sought[] {
  const words = entry.split(/[\s,]+|\\x/i).filter(Boolean);
  const digits = words.map((word) => word.replace(/^0x(?=.$)/i, '0').replace(/^0x/i, ''));
  return digits.length > 0 && digits.every((word) => /^([\da-f]{2})+$/i.test(word))
    ? [{ kind: 'bytes', pattern: { bytes: pairsOf(digits.join('')), ignoresCase: false } }]
    : [];
}

function channelsOf(entry: string): number[] {
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{8})$/i.exec(entry)?.[1];
  if (digits !== undefined) return pairsOf(digits);
  if (/^#[\da-f]{3}$/i.test(entry)) return pairsOf(entry.slice(1).replace(/./g, '$&$&'));
  return /^(?:rgb)?\(?(\d+), *(\d+), *(\d+)\)?$/i.exec(entry)?.slice(1).map(Number) ?? [];
}

/** #FF8800, with alpha or in three digits; rgb(255, 136, 0); and both without their marks. */
function asColour(entry: string): Sought[] {
  const channels = channelsOf(entry);
  if (channels.length === 0 || channels.some((level) => level > 255)) return [];
  const colour = packColour(channels[0], channels[1], channels[2], channels.at(3));
  return [{ kind: 'colour', pattern: { colour, ignoresAlpha: channels.length === 3 } }];
}

export const isNamedBy = (name: string, part: string): boolean =>
  name.toLowerCase().includes(part.toLowerCase());

function asText(text: string): Sought {
  return { kind: 'text', pattern: { bytes: [...new TextEncoder().encode(text)], ignoresCase: true } };
}

/** The likeliest first. Anything can be text, and what is in quotes is nothing else. */
export function readSought(typed: string, fieldNames: readonly string[]): Sought[] {
  const entry = typed.trim();
  if (entry === '') return [];
  const quoted = /^"(.+)"$/.exec(entry)?.[1];
  if (quoted !== undefined) return [asText(quoted)];
  const isField = entry.length >= SHORTEST_NAME_PART && fieldNames.some((name) => isNamedBy(name, entry));
  const fields: Sought[] = isField ? [{ kind: 'field', part: entry }] : [];
  return [...asBytes(entry), ...asColour(entry), ...fields, asText(typed)];
}

export function describeSought(sought: Sought): string {
  switch (sought.kind) {
    case 'bytes':
      return l10n.t('Press Enter to find the bytes {0}.', hexBytes(sought.pattern.bytes));
    case 'text':
      return l10n.t('Press Enter to find this text, in capitals or small letters.');
    case 'colour':
      return l10n.t('Press Enter to find a pixel of {0}.', colourText(sought.pattern.colour));
    case 'field':
      return l10n.t('Press Enter to find a field with this in its name.');
  }
}
