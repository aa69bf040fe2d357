// What a hover and the details pane say about a thing.
import { colourText, counted, hex } from '../../src/bmp/base';
import type { PixelDetails } from '../../src/bmp/decode';
import type { ByteExplanation } from '../../src/bmp/inspect';
import type { PaletteOutline } from '../../src/protocol';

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
