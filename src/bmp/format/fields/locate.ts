import type { ByteRange } from '../../base';
import type { FileHeaderKey, InfoKey } from '../headerValues';
import type { Dib } from '../model';
import { specOf } from './field';
import type { FieldType } from './field';
import { FILE_HEADER } from './fileHeader';
import { INFO_HEADERS, LOOSE_MASKS } from './infoHeader';

export interface FieldPlace extends ByteRange {
  readonly name: string;
  readonly type: FieldType;
}

export function fileField(key: FileHeaderKey, headerOffset = 0): FieldPlace {
  const { name, type, offset } = specOf(FILE_HEADER, key);
  return { name, type, offset: headerOffset + offset, length: type.size };
}

/** Where an info header field or a mask is in the file. For a field that the version lacks: its size field. */
export function infoField(
  dib: Pick<Dib, 'version' | 'headerOffset' | 'headerLength' | 'maskBytes'>,
  key: InfoKey,
): FieldPlace {
  const table = INFO_HEADERS[dib.version];
  const inside = table.find((spec) => spec.key === key && spec.offset < dib.headerLength);
  const loose = inside
    ? undefined
    : LOOSE_MASKS.find((spec) => spec.key === key && spec.offset < dib.maskBytes);
  const { name, type, offset } = inside ?? loose ?? table[0];
  return {
    name,
    type,
    offset: dib.headerOffset + (loose ? dib.headerLength : 0) + offset,
    length: type.size,
  };
}
