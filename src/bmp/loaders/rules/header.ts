// Rules on the values of single header fields.
import { dimensions, grouped } from '../../base';
import { compressionOf } from '../../format';
import type { Rule } from '../loader';
import { atInfoField, eitherOf } from './reasons';

export const headerSizes =
  (...sizes: readonly number[]): Rule =>
  ({ dib }, { name }) =>
    sizes.includes(dib.header.size)
      ? undefined
      : atInfoField(
          dib,
          'size',
          `${name} reads headers of ${eitherOf(sizes)} bytes. Write the 40-byte header.`,
        );

/** For loaders that take every field from its place in the 40-byte header. */
export const headerOf40OrMore: Rule = ({ dib }, { name }) =>
  dib.header.size >= 40
    ? undefined
    : atInfoField(dib, 'size', `${name} looks for the fields of a 40-byte header. Write that header.`);

export const onePlane: Rule = ({ dib }, { name }) =>
  dib.header.planes === 1 ? undefined : atInfoField(dib, 'planes', `${name} insists on one plane. Write 1.`);

export const depths =
  (...accepted: readonly number[]): Rule =>
  ({ dib }, { name }) => {
    if (accepted.includes(dib.bitCount)) return undefined;
    const instead = accepted.find((depth) => depth > dib.bitCount && depth <= 8 && dib.bitCount > 0) ?? 24;
    const explanation = `${name} reads pixels of ${eitherOf(accepted)} bits. Write ${instead}-bit pixels.`;
    return atInfoField(dib, 'bitCount', explanation);
  };

export const compressions =
  (...accepted: readonly number[]): Rule =>
  ({ dib }, { name }) => {
    if (accepted.includes(dib.header.compression)) return undefined;
    const names = accepted.map((value) => compressionOf('info', value)?.name ?? value);
    const explanation = `${name} reads only ${eitherOf(names)}. Write uncompressed rows, with 0 in this field.`;
    return atInfoField(dib, 'compression', explanation);
  };

export const bottomUp: Rule = ({ dib }, { name }) =>
  dib.rowOrder === 'bottom-up'
    ? undefined
    : atInfoField(
        dib,
        'height',
        `${name} cannot read this kind of file from the top down. Write ${grouped(dib.height)}, and store the bottom row first.`,
      );

export const hasArea: Rule = ({ dib }, { name }) =>
  dib.header.width > 0 && dib.height > 0
    ? undefined
    : atInfoField(
        dib,
        dib.header.width > 0 ? 'height' : 'width',
        `${name} gets no picture from that. Write the picture's size in pixels.`,
      );

export const sizeWithin =
  ({ side = Infinity, pixels = Infinity }): Rule =>
  ({ dib }, { name }) => {
    const longer = dib.width >= dib.height ? 'width' : 'height';
    if (dib[longer] > side) {
      return atInfoField(dib, longer, `${name} has a limit of ${grouped(side)}. Write a smaller picture.`);
    }
    if (dib.width * dib.height <= pixels) return undefined;
    const explanation = `The picture is ${dimensions(dib)}, and ${name} has a limit of ${grouped(pixels)} pixels. Write a smaller picture.`;
    return atInfoField(dib, longer, explanation);
  };

/** For loaders that never look at the compression. */
export const uncompressed: Rule = ({ dib }, { name }) =>
  dib.encoding === 'plain'
    ? undefined
    : atInfoField(
        dib,
        'compression',
        `${name} takes the compressed data for pixels. Write uncompressed rows.`,
      );
