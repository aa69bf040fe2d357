// Rules on the values of single header fields.
import * as l10n from '@vscode/l10n';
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
          l10n.t('{0} reads headers of {1} bytes. Write the 40-byte header.', name, eitherOf(sizes)),
        );

/** For loaders that take every field from its place in the 40-byte header. */
export const headerOf40OrMore: Rule = ({ dib }, { name }) =>
  dib.header.size >= 40
    ? undefined
    : atInfoField(
        dib,
        'size',
        l10n.t('{0} looks for the fields of a 40-byte header. Write that header.', name),
      );

export const onePlane: Rule = ({ dib }, { name }) =>
  dib.header.planes === 1
    ? undefined
    : atInfoField(dib, 'planes', l10n.t('{0} insists on one plane. Write 1.', name));

export const depths =
  (...accepted: readonly number[]): Rule =>
  ({ dib }, { name }) => {
    if (accepted.includes(dib.bitCount)) return undefined;
    const deeper = accepted.find((depth) => depth > dib.bitCount && depth <= 8 && dib.bitCount > 0);
    const explanation =
      accepted.length === 1
        ? l10n.t('{0} reads only {1}-bit pixels. Write those.', name, accepted[0])
        : l10n.t(
            '{0} reads pixels of {1} bits. Write {2}-bit pixels.',
            name,
            eitherOf(accepted),
            deeper ?? 24,
          );
    return atInfoField(dib, 'bitCount', explanation);
  };

export const compressions =
  (...accepted: readonly number[]): Rule =>
  ({ dib }, { name }) => {
    if (accepted.includes(dib.header.compression)) return undefined;
    const names = accepted.map((value) => compressionOf('info', value)?.name ?? value);
    const explanation = l10n.t(
      '{0} reads only {1}. Write uncompressed rows, with 0 in this field.',
      name,
      eitherOf(names),
    );
    return atInfoField(dib, 'compression', explanation);
  };

export const bottomUp: Rule = ({ dib }, { name }) =>
  dib.rowOrder === 'bottom-up'
    ? undefined
    : atInfoField(
        dib,
        'height',
        l10n.t(
          '{0} cannot read this kind of file from the top down. Write {1}, and store the bottom row first.',
          name,
          grouped(dib.height),
        ),
      );

export const hasArea: Rule = ({ dib }, { name }) =>
  dib.header.width > 0 && dib.height > 0
    ? undefined
    : atInfoField(
        dib,
        dib.header.width > 0 ? 'height' : 'width',
        l10n.t("{0} gets no picture from that. Write the picture's size in pixels.", name),
      );

export const sizeWithin =
  ({ side = Infinity, pixels = Infinity }): Rule =>
  ({ dib }, { name }) => {
    const longer = dib.width >= dib.height ? 'width' : 'height';
    if (dib[longer] > side) {
      return atInfoField(
        dib,
        longer,
        l10n.t('{0} has a limit of {1}. Write a smaller picture.', name, grouped(side)),
      );
    }
    if (dib.width * dib.height <= pixels) return undefined;
    const explanation = l10n.t(
      'The picture is {0}, and {1} has a limit of {2} pixels. Write a smaller picture.',
      dimensions(dib),
      name,
      grouped(pixels),
    );
    return atInfoField(dib, longer, explanation);
  };

/** For loaders that never look at the compression. */
export const uncompressed: Rule = ({ dib }, { name }) =>
  dib.encoding === 'plain'
    ? undefined
    : atInfoField(
        dib,
        'compression',
        l10n.t('{0} takes the compressed data for pixels. Write uncompressed rows.', name),
      );
