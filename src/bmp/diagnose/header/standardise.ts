// Rewrites headers that were laid out in another way than the format's.
import * as l10n from '@vscode/l10n';
import { byteCount, bytesSource, concat, dimensions, grouped, hexBytes, slice } from '../../base';
import type { ByteSource } from '../../base';
import {
  COMPRESSION,
  declaredEntries,
  FILE_HEADER,
  FILE_HEADER_SIZE,
  INFO_HEADERS,
  LOOSE_MASKS,
  SIGNATURES,
  strideOf,
  tableSize,
  WORD,
  writeValues,
} from '../../format';
import type { FieldTable } from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import type { Restoration } from '../restoration';
import { layOut, readSlot } from './dialects';
import type { HeaderShape, Struct } from './dialects';

function findingsOf(
  shape: HeaderShape,
  head: Uint8Array,
  size: string,
  standardBytes: number,
): DetailedFinding[] {
  const { dialect, file, info } = shape;
  const headers = { offset: 0, length: info.end };
  const findings: DetailedFinding[] = [];
  if (dialect.widened.length > 0) {
    const names = dialect.widened.map(({ name }) => name).join(', ');
    const cause = dialect.widened.includes(WORD)
      ? l10n.t(
          'WORD fields take 4 bytes and must take 2: they were declared as int. Use uint16_t, in packed structs.',
        )
      : l10n.t(
          '{0} fields take 8 bytes and must take 4: they were declared as long, which has 64 bits on Linux and macOS. Use uint32_t and int32_t, in packed structs.',
          names,
        );
    findings.push({
      code: 'fields-too-wide',
      range: headers,
      message: l10n.t(
        'The headers take {0} and must take {1}. {2}',
        byteCount(info.end),
        standardBytes,
        cause,
      ),
      change: l10n.t('Narrowed the headers from {0} to {1}.', byteCount(info.end), standardBytes),
    });
  } else if (dialect.padding !== 'none') {
    findings.push({
      code: 'file-header-unpacked',
      range: { offset: 2, length: 2 },
      message: l10n.t(
        "Two alignment bytes follow the signature, so bfSize is at offset {0} and must be at 2. The compiler padded the file header's struct to 16 bytes. Declare it under #pragma pack(push, 1), or write each field by itself.",
        file.slots[1].offset,
      ),
      change: l10n.t('Removed the 2 alignment bytes after the signature.'),
    });
  }
  if (dialect.bigEndian) {
    const { offset, room } = info.slots[0];
    findings.push({
      code: 'fields-big-endian',
      range: headers,
      message: l10n.t(
        "The header's size is stored as {0}: the fields were written high byte first, and read that way they give {1} pixels. BMP is little-endian, unlike Java's DataOutputStream and network order. Write the low byte of each field first.",
        hexBytes(head.subarray(offset, offset + room)),
        size,
      ),
      change: l10n.t('Reversed the bytes of each field in {0} bytes of headers.', grouped(standardBytes)),
    });
  }
  return findings.map((finding) => ({ ...finding, altersPicture: true }));
}

export function standardiseHeaders(source: ByteSource, head: Uint8Array, shape: HeaderShape): Restoration {
  const { dialect, version } = shape;
  const valuesOf = <Key extends string>({ slots }: Struct<Key>): Record<Key, number> =>
    Object.fromEntries(slots.map((slot) => [slot.key, readSlot(head, slot, dialect.bigEndian)])) as Record<
      Key,
      number
    >;
  const file = valuesOf(shape.file);
  const info = { ...valuesOf(shape.info), size: tableSize(INFO_HEADERS[version]) };

  // Masks after the header may have been written in the same manner, or as plain bytes.
  const maskTable: FieldTable<string, never> = LOOSE_MASKS.slice(0, 3);
  const loose = layOut(maskTable, dialect, shape.info.end, false);
  const masks = valuesOf(loose);
  const hasMasks =
    version === 'info' &&
    info.compression === COMPRESSION.bitfields &&
    Object.values(masks).every((mask) => mask > 0 && mask < 2 ** info.bitCount);

  const storedEnd = hasMasks ? loose.end : shape.info.end;
  const end = FILE_HEADER_SIZE + info.size + (hasMasks ? tableSize(maskTable) : 0);
  const excess = storedEnd - end;
  // Writers work the offset and the size out from sizeof, or from the format's own numbers.
  const paletteLength = declaredEntries(info) * (version === 'core' ? 3 : 4);
  const standardOffsets = [FILE_HEADER_SIZE + info.size, end, end + paletteLength];
  const usesSizeof = file.pixelOffset >= shape.info.end && !standardOffsets.includes(file.pixelOffset);
  const pixelBytes = strideOf(info.width, info.bitCount) * Math.abs(info.height);
  const isStandardSize = [source.length - excess, end + paletteLength + pixelBytes].includes(file.fileSize);
  const sizeHasExcess =
    file.fileSize === source.length || (usesSizeof && !isStandardSize && file.fileSize > excess);

  const structs = [
    writeValues(FILE_HEADER, {
      ...file,
      signature: dialect.bigEndian ? SIGNATURES.BM : readSlot(head, shape.file.slots[0], false),
      fileSize: file.fileSize - (sizeHasExcess ? excess : 0),
      pixelOffset: file.pixelOffset - (usesSizeof ? excess : 0),
    }),
    writeValues(INFO_HEADERS[version], info),
    ...(hasMasks ? [writeValues(maskTable, masks)] : []),
  ];
  const slots = [...shape.file.slots, ...shape.info.slots, ...(hasMasks ? loose.slots : [])];
  const origins = slots.flatMap(({ offset, type }) =>
    Array.from({ length: type.size }, (_, at) => offset + at),
  );
  const size = dimensions({ width: info.width, height: Math.abs(info.height) });
  return {
    source: concat(...structs.map(bytesSource), slice(source, storedEnd)),
    origin: (offset) => Promise.resolve(offset < end ? origins[offset] : offset + excess),
    prior: 0,
    findings: findingsOf(shape, head, size, FILE_HEADER_SIZE + info.size),
  };
}
