// Reads one info header, and finds its masks, palette, pixels and profile.
import * as l10n from '@vscode/l10n';
import { clamp, LIMITS } from '../../base';
import type { ByteSource } from '../../base';
import { COMPRESSION, compressionOf, declaresMasks } from '../fields/compression';
import { describeFields, DWORD, readNumber, readValues } from '../fields/field';
import { FILE_HEADER_SIZE, SIGNATURES } from '../fields/fileHeader';
import { EMPTY_HEADER, INFO_HEADERS, LOOSE_MASKS, windowsVersionOf } from '../fields/infoHeader';
import type { InfoHeader } from '../headerValues';
import { identifyForeign } from '../identify';
import { fullPaletteOf, strideOf } from '../layout';
import type { Dib, HeaderVersion, Overrides, Palette, PixelLayout, Profile, Structure } from '../model';
import { applyOverrides, layoutOf } from './dibLayout';
import { findObstacle } from './dibObstacle';
import { readProfile } from './profile';

type FileHeaderPlace = Dib['fileHeader'];

const THREE_MASKS = 12;
const FOUR_MASKS = 16;

const isUsableSize = (size: number): boolean => size === 12 || (size >= 16 && size <= LIMITS.infoHeaderBytes);

async function versionOf(
  source: ByteSource,
  bytes: Uint8Array,
  size: number,
  file: FileHeaderPlace,
): Promise<HeaderVersion> {
  if (size === 12) return 'core';
  if (size > 64) return size < 108 ? 'info' : windowsVersionOf(size);
  if (size !== 40 && size !== 52 && size !== 56) return 'os2';

  // Windows and OS/2 both use these three sizes.
  const { compression, bitCount } = readValues(INFO_HEADERS.info, bytes);
  const suitsOs2 = compressionOf('os2', compression)?.depths.includes(bitCount) === true;
  if (!suitsOs2) return windowsVersionOf(size);
  if (compression === COMPRESSION.jpeg) {
    const start = await source.read(file?.values.pixelOffset ?? size, 4);
    return identifyForeign(start) === 'JPEG' ? windowsVersionOf(size) : 'os2';
  }
  const hasOs2FileHeader = file && (file.offset > 0 || file.values.fileSize === FILE_HEADER_SIZE + size);
  return compression === COMPRESSION.bitfields || hasOs2FileHeader ? 'os2' : windowsVersionOf(size);
}

export const declaredEntries = (header: InfoHeader): number =>
  header.coloursUsed || fullPaletteOf(header.bitCount);

/** The bytes of masks that follow the header. */
function maskBytesOf(
  version: HeaderVersion,
  header: InfoHeader,
  file: FileHeaderPlace,
  fileLength: number,
): number {
  if (!declaresMasks(version, header.compression) || header.bitCount <= 8) return 0;
  const beforePixels = header.size + declaredEntries(header) * 4;
  if (version !== 'info') {
    // In a packed DIB some writers repeat the header's masks. Only the length tells.
    const pixelBytes = strideOf(Math.abs(header.width), header.bitCount) * Math.abs(header.height);
    const spare = fileLength - beforePixels - pixelBytes - header.profileSize;
    return !file && spare >= THREE_MASKS ? THREE_MASKS : 0;
  }
  if (header.compression === COMPRESSION.alphaBitfields) return FOUR_MASKS;
  // Tools for embedded displays write a fourth mask, which readers pass over.
  const leavesRoomForFour = file?.values.pixelOffset === FILE_HEADER_SIZE + header.size + FOUR_MASKS;
  return leavesRoomForFour && header.coloursUsed === 0 ? FOUR_MASKS : THREE_MASKS;
}

function withLooseMasks(header: InfoHeader, bytes: Uint8Array): InfoHeader {
  const { redMask, greenMask, blueMask, alphaMask } = readValues(LOOSE_MASKS, bytes);
  const hasAlpha = header.compression === COMPRESSION.alphaBitfields;
  return { ...header, redMask, greenMask, blueMask, alphaMask: hasAlpha ? alphaMask : 0 };
}

async function readPalette(
  source: ByteSource,
  { offset, entrySize, declared }: Omit<Palette, 'count' | 'bytes'>,
  end: number,
): Promise<Palette> {
  const room = Math.min(end, source.length) - offset;
  const count = clamp(Math.floor(room / entrySize), 0, declared);
  const bytes = await source.read(offset, Math.min(count, LIMITS.listedPaletteEntries) * entrySize);
  return { offset, entrySize, declared, count, bytes };
}

async function pixelLengthOf(
  source: ByteSource,
  layout: PixelLayout,
  imageSize: number,
  profile?: Profile,
): Promise<number> {
  const { encoding, pixelOffset } = layout;
  const toFileEnd = Math.max(0, source.length - pixelOffset);
  if (encoding === 'plain') return Math.min(toFileEnd, layout.stride * layout.height);

  const room =
    profile && profile.offset > pixelOffset ? Math.min(toFileEnd, profile.offset - pixelOffset) : toFileEnd;
  if (imageSize < 2 || imageSize >= room || encoding === 'huffman') return room;
  // Writers often get biSizeImage wrong, so it is believed only where the data's own end mark agrees.
  const [last2, last] = await source.read(pixelOffset + imageSize - 2, 2);
  const endMark = {
    jpeg: 0xffd9,
    png: 0x6082,
    rle4: 1,
    rle8: 1,
    rle24: 1,
    cmyk: undefined,
    unknown: undefined,
  }[encoding];
  return endMark === undefined || endMark === last2 * 256 + last ? imageSize : room;
}

export async function readDib(
  source: ByteSource,
  headerOffset: number,
  fileHeader: FileHeaderPlace,
  overrides?: Overrides,
): Promise<{ dib: Dib; structures: Structure[] }> {
  const start = await source.read(headerOffset, LIMITS.infoHeaderBytes + FOUR_MASKS);
  const size = readNumber(start, 0, DWORD);
  const headerLength = isUsableSize(size) ? size : 40;
  const headerBytes = start.subarray(0, headerLength);
  const version = await versionOf(source, headerBytes, headerLength, fileHeader);
  let header: InfoHeader = Object.assign({ ...EMPTY_HEADER }, readValues(INFO_HEADERS[version], headerBytes));

  const maskBytes = maskBytesOf(version, header, fileHeader, source.length);
  const masksOffset = headerOffset + headerLength;
  const looseMasks = start.subarray(headerLength, headerLength + maskBytes);
  if (version === 'info' && maskBytes > 0) header = withLooseMasks(header, looseMasks);

  const entrySize = version === 'core' ? 3 : 4;
  const paletteOffset = masksOffset + maskBytes;
  const storedOffset = fileHeader?.values.pixelOffset ?? 0;
  let declared = declaredEntries(header);
  if (
    version === 'core' &&
    storedOffset >= paletteOffset + entrySize &&
    fileHeader?.values.signature === SIGNATURES.BM
  ) {
    // This header has no count, so its palette may stop wherever the pixels start.
    declared = Math.min(declared, Math.floor((storedOffset - paletteOffset) / entrySize));
  }
  const expectedPixelOffset = paletteOffset + declared * entrySize;

  // An offset inside the headers cannot be meant: like other readers, take the pixels to follow on.
  const written = layoutOf(version, header, storedOffset < masksOffset ? expectedPixelOffset : storedOffset);
  const layout = overrides ? applyOverrides(written, overrides) : written;
  const palette = await readPalette(
    source,
    { offset: paletteOffset, entrySize, declared },
    layout.pixelOffset,
  );
  const { profile, structures: profileStructures } = await readProfile(source, header, headerOffset);
  const pixelLength = await pixelLengthOf(source, layout, header.imageSize, profile);

  const parts = { fileHeader, headerOffset, headerLength, version, header, maskBytes, palette, profile };
  const found: Dib = Object.assign(parts, layout, { expectedPixelOffset, pixelLength });
  const dib: Dib = Object.assign(found, { obstacle: findObstacle(found, source.length) });
  const structures: Structure[] = [
    {
      title: l10n.t('Info header'),
      kind: 'info-header',
      offset: headerOffset,
      length: headerBytes.length,
      fields: () => describeFields(INFO_HEADERS[version], headerBytes, headerOffset, dib),
    },
    {
      title: l10n.t('Channel masks'),
      kind: 'masks',
      offset: masksOffset,
      length: looseMasks.length,
      fields: () => describeFields(LOOSE_MASKS, looseMasks, masksOffset, dib),
    },
  ];
  return { dib, structures: [...structures.filter(({ length }) => length > 0), ...profileStructures] };
}
