// Ties a sentence to the bytes that it is about.
import { grouped } from '../../base';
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

/** The message starts with the field's name and value. */
export function atInfoField(dib: Dib, key: InfoKey, explanation: string): LoaderReason {
  const place = infoField(dib, key);
  return atPlace(place, `${place.name} is ${grouped(dib.header[key])}. ${explanation}`);
}

/** The message starts with the field's name and value. A packed DIB has only its info header to point at. */
export function atFileField(dib: Dib, key: FileHeaderKey, explanation: string): LoaderReason {
  if (!dib.fileHeader) return atPlace(infoField(dib, 'size'), `The file has no file header. ${explanation}`);
  const place = fileField(key);
  return atPlace(place, `${place.name} is ${grouped(dib.fileHeader.values[key])}. ${explanation}`);
}

export const atFileEnd = ({ length }: JudgedFile, message: string): LoaderReason => ({
  field: 'File length',
  offset: length - 1,
  length: 1,
  message,
});

/** "1, 4 or 8". */
export const eitherOf = (choices: readonly (number | string)[]): string =>
  [choices.slice(0, -1).join(', '), String(choices.at(-1))].filter(Boolean).join(' or ');
