// The outer form of a PNG.
import * as l10n from '@vscode/l10n';
import { asciiText, grouped, hexBytes, Refusal, viewOf } from '../../../base';
import { DWORD, numberBytes } from '../../../format';
import type { FieldType } from '../../../format';
import { crc32 } from './zlib';

export const PNG_SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
export const PNG_NUMBER: FieldType = { ...DWORD, bigEndian: true };

/** Length, type and CRC. */
const FRAME_BYTES = 12;

export interface Chunk {
  readonly type: string;
  readonly offset: number;
  readonly data: Uint8Array;
}

/** The CRC-32 of the type and data of the chunk at `offset`. */
const crcOf = (bytes: Uint8Array, offset: number, length: number): number =>
  crc32(bytes.subarray(offset + 4, offset + 8 + length));

export function requireIntact(bytes: Uint8Array, { type, offset, data }: Chunk): void {
  if (crcOf(bytes, offset, data.length) !== viewOf(bytes).getUint32(offset + 8 + data.length)) {
    throw new Refusal(
      l10n.t('The PNG is damaged: its {0} chunk at byte {1} fails its CRC.', type, grouped(offset)),
    );
  }
}

export function* chunksIn(bytes: Uint8Array): Generator<Chunk> {
  if (PNG_SIGNATURE.some((byte, at) => bytes[at] !== byte)) {
    throw new Refusal(l10n.t('The PNG is damaged: it does not start with {0}.', hexBytes(PNG_SIGNATURE)));
  }
  const view = viewOf(bytes);
  for (let offset = PNG_SIGNATURE.length; offset + FRAME_BYTES <= bytes.length;) {
    const length = view.getUint32(offset);
    const type = asciiText(bytes.subarray(offset + 4, offset + 8));
    if (type === 'IEND') return;
    if (offset + FRAME_BYTES + length > bytes.length) {
      throw new Refusal(
        l10n.t('The PNG is cut short within its {0} chunk at byte {1}.', type, grouped(offset)),
      );
    }
    yield { type, offset, data: bytes.subarray(offset + 8, offset + 8 + length) };
    offset += FRAME_BYTES + length;
  }
}

export function chunkBytes(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(FRAME_BYTES + data.length);
  bytes.set([...numberBytes(data.length, PNG_NUMBER), ...Array.from(type, (letter) => letter.charCodeAt(0))]);
  bytes.set(data, 8);
  bytes.set(numberBytes(crcOf(bytes, 0, data.length), PNG_NUMBER), 8 + data.length);
  return bytes;
}
