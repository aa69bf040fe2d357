// What a hover and the details pane say about a thing.
import { colourText, counted, hex, hexBytes } from '../../src/bmp/base';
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

export const offsetFact = (offset: number): Fact => ['Offset', `${hex(offset)} (${offset})`];

export function pixelCard(pixel: PixelDetails): Card {
  const { x, y, state, colour, profiledColour, index, channels, range, lines } = pixel;
  const facts: Fact[] = [];
  if (state === 'stored')
    facts.push([profiledColour === undefined ? 'Colour' : 'Stored colour', colourText(colour)]);
  if (state === 'stored' && profiledColour !== undefined)
    facts.push(['With profile', colourText(profiledColour)]);
  if (index !== undefined) facts.push(['Index', String(index)]);
  if (channels) {
    const letters = channels.map(({ channel }) => channel[0].toUpperCase());
    facts.push([letters.join(', '), channels.map(({ value }) => value).join(', ')]);
  }
  if (range) facts.push(offsetFact(range.offset));
  return state === 'stored'
    ? { title: `Pixel (${x}, ${y})`, colour: profiledColour ?? colour, facts, lines }
    : { title: `Pixel (${x}, ${y}): ${state}`, facts, lines };
}

export function byteCard({ title, offset, value, lines }: ByteExplanation): Card {
  return { title, facts: [offsetFact(offset), ['Byte', `${hex(value)} (${value})`]], lines };
}

/** A mask is read in hex, and any other field in decimal. */
export const fieldNumber = ({ channel }: Field, value: number): string =>
  channel && value !== 0 ? hex(value) : String(value);

export function fieldCard(field: Field, flag?: FlaggedField): Card {
  const { name, offset, type, bytes, value, meaning } = field;
  const facts: Fact[] = [offsetFact(offset), ['Type', type], ['Bytes', hexBytes(bytes)]];
  if (value !== null) facts.push(['Value', `${value} (${field.hex})`]);
  if (flag?.shouldBe !== undefined) facts.push(['Should be', fieldNumber(field, flag.shouldBe)]);
  return { title: name, facts, lines: flag ? [`${meaning}.`, flag.message] : [`${meaning}.`] };
}

export const useText = (uses: number): string => (uses === 0 ? 'unused' : counted(uses, 'pixel'));

export function paletteCard(palette: PaletteOutline, index: number, uses: number | undefined): Card {
  const { colour, bytes, sameAs } = palette.entries[index];
  const facts: Fact[] = [
    ['Colour', colourText(colour)],
    ['Stored bytes', bytes],
    offsetFact(palette.offset + index * palette.entrySize),
  ];
  if (uses !== undefined) facts.push(['Use', useText(uses)]);
  const lines = sameAs === undefined ? [] : [`A duplicate of entry ${sameAs}.`];
  return { title: `Palette entry ${index}`, colour, facts, lines };
}
