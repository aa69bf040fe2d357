import * as l10n from '@vscode/l10n';
import { byteCount, grouped } from '../../base';
import type { FileHeaderKey } from '../headerValues';
import type { Dib } from '../model';
import { DWORD, fieldTable, quoted, tableSize, WORD } from './field';

export const SIGNATURES = { BM: 0x4d42, BA: 0x4142, CI: 0x4943, CP: 0x5043, IC: 0x4349, PT: 0x5450 } as const;

const SIGNATURE_MEANINGS: Readonly<Partial<Record<number, string>>> = {
  [SIGNATURES.BM]: l10n.t('“BM”: a bitmap'),
  [SIGNATURES.BA]: l10n.t('“BA”: an entry of an OS/2 bitmap array'),
  [SIGNATURES.CI]: l10n.t('“CI”: an OS/2 colour icon'),
  [SIGNATURES.CP]: l10n.t('“CP”: an OS/2 colour pointer'),
  [SIGNATURES.IC]: l10n.t('“IC”: an OS/2 icon'),
  [SIGNATURES.PT]: l10n.t('“PT”: an OS/2 pointer'),
};

export const isColourIcon = (signature: number): boolean =>
  signature === SIGNATURES.CI || signature === SIGNATURES.CP;

export const isIcon = (signature: number): boolean =>
  isColourIcon(signature) || signature === SIGNATURES.IC || signature === SIGNATURES.PT;

const signatureMeaning = (value: number, _: unknown, bytes: Uint8Array): string =>
  SIGNATURE_MEANINGS[value] ?? l10n.t('{0}: a bitmap starts with “BM”', quoted(bytes));

export interface FileHeaderContext {
  readonly fileLength: number;
  readonly signature: number;
  readonly dib?: Dib;
}

function fileSizeMeaning(value: number, { fileLength, dib }: FileHeaderContext): string {
  if (value === fileLength) return l10n.t("File size: matches the file's {0}", byteCount(fileLength));
  if (dib && (dib.version === 'core' || dib.version === 'os2') && value === 14 + dib.header.size) {
    return l10n.t('Size of the two headers, as OS/2 writes it');
  }
  return l10n.t("File size: differs from the file's {0}", byteCount(fileLength));
}

function pixelOffsetMeaning(value: number, { dib }: FileHeaderContext): string {
  if (!dib || dib.fileHeader?.offset !== 0)
    return l10n.t('Where the pixels start, from the start of the file');
  const sum = pixelOffsetSum(dib);
  return value === dib.expectedPixelOffset
    ? l10n.t('Where the pixels start: {0}', sum)
    : l10n.t(
        'Where the pixels start; the structures before them end at {0} = {1}',
        sum,
        grouped(dib.expectedPixelOffset),
      );
}

/** "14 + 40 + 1024": the parts that come before the pixels. */
export function pixelOffsetSum({ headerOffset, headerLength, maskBytes, palette }: Dib): string {
  const parts = [headerOffset, headerLength, maskBytes, palette.declared * palette.entrySize];
  return parts.filter((part) => part > 0).join(' + ');
}

const hotspotOr =
  (hotspot: string) =>
  (_: number, { signature }: FileHeaderContext): string =>
    isIcon(signature) ? hotspot : l10n.t('Reserved; should be 0');

export const FILE_HEADER = fieldTable<FileHeaderKey, FileHeaderContext>([
  { key: 'signature', name: 'bfType', type: WORD, meaning: signatureMeaning },
  { key: 'fileSize', name: 'bfSize', type: DWORD, meaning: fileSizeMeaning },
  {
    key: 'reserved1',
    name: 'bfReserved1',
    type: WORD,
    meaning: hotspotOr(l10n.t('Hotspot x, from the left')),
  },
  {
    key: 'reserved2',
    name: 'bfReserved2',
    type: WORD,
    meaning: hotspotOr(l10n.t('Hotspot y, from the bottom')),
  },
  { key: 'pixelOffset', name: 'bfOffBits', type: DWORD, meaning: pixelOffsetMeaning },
]);

export const FILE_HEADER_SIZE = tableSize(FILE_HEADER);

export const ARRAY_HEADER = fieldTable([
  { key: 'signature', name: 'usType', type: WORD, meaning: signatureMeaning },
  { key: 'size', name: 'cbSize', type: DWORD, meaning: () => l10n.t('Size of this entry with its headers') },
  {
    key: 'next',
    name: 'offNext',
    type: DWORD,
    meaning: (value) =>
      value === 0 ? l10n.t('This is the last entry') : l10n.t('Where the next entry starts'),
  },
  {
    key: 'screenWidth',
    name: 'cxDisplay',
    type: WORD,
    meaning: () => l10n.t('Width of the screen it suits; 0 is any'),
  },
  {
    key: 'screenHeight',
    name: 'cyDisplay',
    type: WORD,
    meaning: () => l10n.t('Height of the screen it suits; 0 is any'),
  },
]);
