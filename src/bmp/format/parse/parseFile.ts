// Tells what kind of file this is, and reads its headers. A bad file is a result, never an exception.
import * as l10n from '@vscode/l10n';
import { dimensions, fileSize, hexBytes, LIMITS } from '../../base';
import type { ByteSource } from '../../base';
import { describeFields, DWORD, readNumber, readValues, tableSize, WORD } from '../fields/field';
import { FILE_HEADER_SIZE, isIcon, SIGNATURES } from '../fields/fileHeader';
import { INFO_HEADERS, isKnownHeaderSize } from '../fields/infoHeader';
import { WINDOWS_1_HEADER } from '../fields/windows1Header';
import { identifyForeign, isLfsPointer } from '../identify';
import { PLAIN_DEPTHS } from '../layout';
import type { Container, ObstacleCode, Overrides, ParsedFile, Structure } from '../model';
import { foreignFormatName } from '../names';
import { ContainerReader } from './containers';
import { mapRegions } from './regions';

/** Whether these bytes start with an info header that a writer could have meant. */
function looksLikeInfoHeader(bytes: Uint8Array): boolean {
  const size = readNumber(bytes, 0, DWORD);
  if (!isKnownHeaderSize(size)) return false;
  const { planes, bitCount, width } = readValues(INFO_HEADERS[size === 12 ? 'core' : 'info'], bytes);
  return planes === 1 && width !== 0 && (bitCount === 0 || PLAIN_DEPTHS.includes(bitCount));
}

function containerOf(start: Uint8Array): Container {
  const signature = readNumber(start, 0, WORD);
  if (signature === SIGNATURES.BM) return 'bmp';
  if (signature === SIGNATURES.BA) return 'os2-array';
  if (isIcon(signature)) return 'os2-icon';
  if (looksLikeInfoHeader(start)) return 'packed-dib';
  if (looksLikeInfoHeader(start.subarray(FILE_HEADER_SIZE))) return 'bmp';

  const { width, height, stride, planes, bitCount } = readValues(WINDOWS_1_HEADER, start);
  const spareBits = stride * 8 - width * bitCount;
  const addsUp = width > 0 && height > 0 && planes > 0 && bitCount > 0 && spareBits >= 0 && spareBits < 32;
  if (signature === 0 && addsUp) return 'windows-1';
  return identifyForeign(start) ? 'foreign' : 'unknown';
}

function withoutPicture(
  length: number,
  container: Container,
  code: ObstacleCode,
  message: string,
  structures: Structure[] = [],
): ParsedFile {
  const obstacles = [{ code, offset: 0, length: Math.min(2, length), message }];
  return {
    length,
    container,
    structures,
    dibs: [],
    pictures: [],
    regions: mapRegions(length, structures, []),
    obstacles,
  };
}

function parseWindows1(start: Uint8Array, length: number): ParsedFile {
  const bytes = start.subarray(0, tableSize(WINDOWS_1_HEADER));
  const header: Structure = {
    title: l10n.t('Windows 1.x header'),
    kind: 'file-header',
    offset: 0,
    length: bytes.length,
    fields: () => describeFields(WINDOWS_1_HEADER, bytes, 0, undefined),
  };
  const size = dimensions(readValues(WINDOWS_1_HEADER, bytes));
  const message = l10n.t(
    'This is a Windows 1.x bitmap of {0} pixels. Its pixels depend on the display that it was made for, so there is no picture to show.',
    size,
  );
  return withoutPicture(length, 'windows-1', 'windows-1-bitmap', message, [header]);
}

function parseOther(start: Uint8Array, length: number): ParsedFile {
  if (length === 0) {
    const message = l10n.t(
      'The file is empty. It was created and never written, or the writer did not flush or close it.',
    );
    return withoutPicture(length, 'unknown', 'empty-file', message);
  }
  if (isLfsPointer(start)) {
    const message = l10n.t(
      'This is a Git LFS pointer, not the bitmap that it stands for. Run “git lfs pull” to fetch the content.',
    );
    return withoutPicture(length, 'unknown', 'git-lfs-pointer', message);
  }
  const foreignFormat = identifyForeign(start);
  if (foreignFormat) {
    const message = l10n.t(
      "The file's format is {0}, not BMP. A new name does not convert a file.",
      foreignFormatName(foreignFormat),
    );
    return { ...withoutPicture(length, 'foreign', 'other-format', message), foreignFormat };
  }
  const message = l10n.t(
    'The file starts with {0}. A bitmap starts with 42 4D (“BM”) or with an info header.',
    hexBytes(start.subarray(0, 2)),
  );
  return withoutPicture(length, 'unknown', 'not-a-bitmap', message);
}

export async function parseFile(source: ByteSource, overrides?: Overrides): Promise<ParsedFile> {
  const { length } = source;
  if (length > LIMITS.fileBytes) {
    const message = l10n.t("The file has {0}. The format's 32-bit sizes end at 4 GiB.", fileSize(length));
    return withoutPicture(length, 'unknown', 'file-too-large', message);
  }
  const start = await source.read(0, 64);
  const container = containerOf(start);
  if (container === 'windows-1') return parseWindows1(start, length);
  if (container === 'foreign' || container === 'unknown') return parseOther(start, length);

  const reader = new ContainerReader(source, overrides);
  if (container === 'packed-dib') await reader.readPackedDib();
  else if (container === 'os2-array') await reader.readArray();
  else await reader.readImage(0);
  const { structures, dibs, pictures, obstacles } = reader;
  return {
    length,
    container,
    structures,
    dibs,
    pictures,
    obstacles,
    regions: mapRegions(length, structures, dibs),
  };
}
