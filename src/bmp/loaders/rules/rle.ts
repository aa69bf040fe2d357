// Rules on what RLE data does.
import * as l10n from '@vscode/l10n';
import { grouped } from '../../base';
import type { Rule } from '../loader';
import type { RleTrait } from '../scans/rleTraits';
import { atPixelData } from './reasons';

const SENTENCES: Readonly<Record<RleTrait, (loader: string, offset: string) => string>> = {
  delta: (loader, offset) =>
    l10n.t('The delta at {0} puts {1} out of step. Write every pixel.', offset, loader),
  'sideways-delta': (loader, offset) =>
    l10n.t('The delta at {0} moves along the row, which {1} gets wrong. Write every pixel.', offset, loader),
  'odd-delta': (loader, offset) =>
    l10n.t(
      'The delta at {0} skips an odd number of pixels, which {1} rounds. Write every pixel.',
      offset,
      loader,
    ),
  'empty-row': (loader, offset) =>
    l10n.t(
      'The row that ends at {0} has no pixels, which puts {1} out of step. Write every pixel.',
      offset,
      loader,
    ),
  'short-row': (loader, offset) =>
    l10n.t(
      'The row that ends at {0} is not full, which puts {1} out of step. Write every pixel.',
      offset,
      loader,
    ),
  'long-delta': (loader, offset) =>
    l10n.t(
      "The delta at {0} passes the row's end, and {1} goes on into the next row. Write every pixel.",
      offset,
      loader,
    ),
  'long-run': (loader, offset) =>
    l10n.t(
      "The run at {0} passes the row's end, and {1} does not clip it. Encode no padding.",
      offset,
      loader,
    ),
  'long-literal': (loader, offset) =>
    l10n.t(
      "The literal at {0} passes the row's end, and {1} does not clip it. Encode no padding.",
      offset,
      loader,
    ),
  'past-padding': (loader, offset) =>
    l10n.t(
      "The pixels at {0} pass the row's end and its padding, and {1} draws them into another row. End each row at the width.",
      offset,
      loader,
    ),
  'past-multiple-of-4': (loader, offset) =>
    l10n.t(
      "The pixels at {0} pass the row's end, and {1} has no room for so many. End each row at the width.",
      offset,
      loader,
    ),
  'odd-rle4-run': (loader, offset) =>
    l10n.t(
      'The run at {0} has an odd length, which {1} rounds down. Write uncompressed rows.',
      offset,
      loader,
    ),
  'odd-rle4-literal': (loader, offset) =>
    l10n.t(
      'The literal at {0} has an odd length, which {1} rounds down. Write uncompressed rows.',
      offset,
      loader,
    ),
  'odd-rle4-start': (loader, offset) =>
    l10n.t(
      'The pixels at {0} start in an odd column, where {1} misplaces them. Write uncompressed rows.',
      offset,
      loader,
    ),
  'split-rle4-literal': (loader, offset) =>
    l10n.t(
      'At {0} a literal meets other pixels in an odd column, where {1} mixes them up. Write uncompressed rows.',
      offset,
      loader,
    ),
  'unaligned-literal': (loader, offset) =>
    l10n.t(
      'The literal at {0} is at an odd offset, and {1} pads it by its place in the file. Start the pixels at an even offset.',
      offset,
      loader,
    ),
  'no-end-marker': (loader) =>
    l10n.t('The RLE data has no end marker, so {0} reads on. End it with 00 01.', loader),
};

export const rleWithout =
  (...traits: readonly RleTrait[]): Rule =>
  async (file, { name }) => {
    const found = await file.rleTraits();
    for (const trait of traits) {
      const range = found[trait];
      if (range) return atPixelData(range, SENTENCES[trait](name, grouped(range.offset)));
    }
    return undefined;
  };
