// What a hover and the details pane say about a thing.
import * as l10n from '@vscode/l10n';
import { amountOf, colourText, hex, hexBytes } from '../../src/bmp/base';
import type { PixelDetails } from '../../src/bmp/decode';
import type { Field } from '../../src/bmp/format';
import type { ByteExplanation } from '../../src/bmp/inspect';
import type { FlaggedField, PaletteOutline } from '../../src/protocol';

export interface Card {
  readonly title: string;
  readonly colour?: number;
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly lines: readonly string[];
}

type Fact = Card['facts'][number];

export const offsetFact = (offset: number): Fact => [l10n.t('Offset'), `${hex(offset)} (${offset})`];

export function pixelCard(pixel: PixelDetails): Card {
  const { x, y, state, colour, profiledColour, index, channels, range, lines } = pixel;
  const facts: Fact[] = [];
  if (state === 'stored')
    facts.push([
      profiledColour === undefined ? l10n.t('Colour') : l10n.t('Stored colour'),
      colourText(colour),
    ]);
  if (state === 'stored' && profiledColour !== undefined)
    facts.push([l10n.t('With profile'), colourText(profiledColour)]);
  if (index !== undefined) facts.push([l10n.t('Index'), String(index)]);
  if (channels) {
    const letters = channels.map(({ channel }) => channel[0].toUpperCase());
    facts.push([letters.join(', '), channels.map(({ value }) => value).join(', ')]);
  }
  if (range) facts.push(offsetFact(range.offset));
  return state === 'stored'
    ? { title: l10n.t('Pixel ({0}, {1})', x, y), colour: profiledColour ?? colour, facts, lines }
    : {
        title:
          state === 'skipped'
            ? l10n.t('Pixel ({0}, {1}): skipped', x, y)
            : l10n.t('Pixel ({0}, {1}): missing', x, y),
        facts,
        lines,
      };
}

export function byteCard({ title, offset, value, lines }: ByteExplanation): Card {
  return { title, facts: [offsetFact(offset), [l10n.t('Byte'), `${hex(value)} (${value})`]], lines };
}

/** A mask is read in hex, and any other field in decimal. */
export const fieldNumber = ({ channel }: Field, value: number): string =>
  channel && value !== 0 ? hex(value) : String(value);

export function fieldCard(field: Field, flag?: FlaggedField): Card {
  const { name, offset, type, bytes, value, meaning } = field;
  const facts: Fact[] = [offsetFact(offset), [l10n.t('Type'), type], [l10n.t('Bytes'), hexBytes(bytes)]];
  if (value !== null) facts.push([l10n.t('Value'), `${value} (${field.hex})`]);
  if (flag?.shouldBe !== undefined) facts.push([l10n.t('Should be'), fieldNumber(field, flag.shouldBe)]);
  const sentence = l10n.t('{0}.', meaning);
  return { title: name, facts, lines: flag ? [sentence, flag.message] : [sentence] };
}

export const useText = (uses: number): string => (uses === 0 ? l10n.t('unused') : amountOf.pixels(uses));

export function paletteCard(palette: PaletteOutline, index: number, uses: number | undefined): Card {
  const { colour, bytes, sameAs } = palette.entries[index];
  const facts: Fact[] = [
    [l10n.t('Colour'), colourText(colour)],
    [l10n.t('Stored bytes'), bytes],
    offsetFact(palette.offset + index * palette.entrySize),
  ];
  if (uses !== undefined) facts.push([l10n.t('Use'), useText(uses)]);
  const lines = sameAs === undefined ? [] : [l10n.t('A duplicate of entry {0}.', sameAs)];
  return { title: l10n.t('Palette entry {0}', index), colour, facts, lines };
}
