// Ties a sentence to the bytes that it is about.
import * as l10n from '@vscode/l10n';
import { grouped, sentences } from '../../base';
import type { ByteRange } from '../../base';
import { fileField, infoField } from '../../format';
import type { Dib, FieldPlace, FileHeaderKey, InfoKey } from '../../format';
import type { JudgedFile } from '../judgedFile';
import type { LoaderReason } from '../loader';

export const atPlace = ({ name, offset, length }: FieldPlace, message: string): LoaderReason => ({
  field: name,
  offset,
  length,
  message,
});

export const valueSentence = ({ name }: FieldPlace, value: string): string =>
  l10n.t('{0} is {1}.', name, value);

/** The message starts with the field's name and value. */
export function atInfoField(dib: Dib, key: InfoKey, explanation: string): LoaderReason {
  const place = infoField(dib, key);
  return atPlace(place, sentences(valueSentence(place, grouped(dib.header[key])), explanation));
}

/** The message starts with the field's name and value. A packed DIB has only its info header to point at. */
export function atFileField(dib: Dib, key: FileHeaderKey, explanation: string): LoaderReason {
  if (!dib.fileHeader)
    return atPlace(infoField(dib, 'size'), sentences(l10n.t('The file has no file header.'), explanation));
  const place = fileField(key);
  return atPlace(place, sentences(valueSentence(place, grouped(dib.fileHeader.values[key])), explanation));
}

export const atFileEnd = ({ length }: JudgedFile, message: string): LoaderReason => ({
  field: 'File length',
  offset: length - 1,
  length: 1,
  message,
});

export const atPixelData = (range: ByteRange, message: string): LoaderReason => ({
  field: 'Pixel data',
  ...range,
  message,
});

export const atPalette = ({ palette }: Dib, message: string): LoaderReason => ({
  field: 'Palette',
  offset: palette.offset,
  length: palette.bytes.length,
  message,
});

/** "1, 4 or 8". */
export const eitherOf = (choices: readonly (number | string)[]): string =>
  choices.length === 1
    ? String(choices[0])
    : l10n.t('{0} or {1}', choices.slice(0, -1).join(', '), String(choices.at(-1)));
