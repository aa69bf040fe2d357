// Rules on what RLE data does.
import { grouped } from '../../base';
import type { Rule } from '../loader';
import type { RleTrait } from '../scans/rleTraits';

const SENTENCES: Readonly<Record<RleTrait, (loader: string, offset: string) => string>> = {
  delta: (loader, offset) => `The delta at ${offset} puts ${loader} out of step. Write every pixel.`,
  'empty-row': (loader, offset) =>
    `The row that ends at ${offset} has no pixels, which puts ${loader} out of step. Write every pixel.`,
  'short-row': (loader, offset) =>
    `The row that ends at ${offset} is not full, which puts ${loader} out of step. Write every pixel.`,
  'long-delta': (loader, offset) =>
    `The delta at ${offset} passes the row's end, and ${loader} goes on into the next row. Write every pixel.`,
  'long-run': (loader, offset) =>
    `The run at ${offset} passes the row's end, and ${loader} does not clip it. Encode no padding.`,
  'long-literal': (loader, offset) =>
    `The literal at ${offset} passes the row's end, and ${loader} does not clip it. Encode no padding.`,
  'past-padding': (loader, offset) =>
    `The pixels at ${offset} pass the row's end and its padding, and ${loader} draws them into another row. End each row at the width.`,
  'odd-rle4-run': (loader, offset) =>
    `The run at ${offset} has an odd length, which ${loader} rounds down. Write uncompressed rows.`,
  'odd-rle4-literal': (loader, offset) =>
    `The literal at ${offset} has an odd length, which ${loader} rounds down. Write uncompressed rows.`,
  'unaligned-literal': (loader, offset) =>
    `The literal at ${offset} is at an odd offset, and ${loader} pads it by its place in the file. Start the pixels at an even offset.`,
  'no-end-marker': (loader) => `The RLE data has no end marker, so ${loader} reads on. End it with 00 01.`,
};

export const rleWithout =
  (...traits: readonly RleTrait[]): Rule =>
  async (file, { name }) => {
    const found = await file.rleTraits();
    for (const trait of traits) {
      const range = found[trait];
      if (range)
        return { field: 'Pixel data', ...range, message: SENTENCES[trait](name, grouped(range.offset)) };
    }
    return undefined;
  };
