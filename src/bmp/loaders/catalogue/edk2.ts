// Read from MdeModulePkg/Library/BaseBmpSupportLib/BmpSupportLib.c in tianocore/edk2 at 0c3ac72.
import * as l10n from '@vscode/l10n';
import { byteCount, grouped } from '../../base';
import { COMPRESSION, isIndexed } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { isUncompressed, when } from '../rules/conditions';
import { bottomUp, compressions, depths, headerSizes } from '../rules/header';
import { headersEnd, pixelsAfterHeaders, uncompressedBytes, wholeRows } from '../rules/placement';
import { atFileEnd, atFileField } from '../rules/reasons';

const exactFileSize: Rule = ({ dib, length }, { name }) =>
  dib.fileHeader?.values.fileSize === length
    ? undefined
    : atFileField(
        dib,
        'fileSize',
        l10n.t("{0} needs the file's exact length. Write {1}.", name, grouped(length)),
      );

const nothingAfterPixels: Rule = (file, { name }) => {
  const end = file.dib.pixelOffset + uncompressedBytes(file.dib);
  if (file.length <= end) return undefined;
  const message = l10n.t(
    'The file goes on for {0} after the last row, which {1} does not allow. End it at {2}.',
    byteCount(file.length - end),
    name,
    grouped(end),
  );
  return { ...atFileEnd(file, message), offset: end, length: file.length - end };
};

const roomForFullPalette: Rule = ({ dib, storedOffset }, { name }) => {
  const entries = 2 ** dib.bitCount;
  const paletteEnd = headersEnd(dib) + 4 * entries;
  if (storedOffset === headersEnd(dib) || storedOffset >= paletteEnd) return undefined;
  const explanation = l10n.t(
    '{0} needs room for all {1} palette entries, used or not. Write them, and {2} here.',
    name,
    entries,
    grouped(paletteEnd),
  );
  return atFileField(dib, 'pixelOffset', explanation);
};

export const EDK2: LoaderSpec = {
  id: 'edk2',
  aliases: ['uefi', 'tianocore', 'edkii'],
  name: 'edk2',
  versions: ['0c3ac72'],
  evidence: 'tested',
  requirements: [
    headerSizes(40),
    compressions(COMPRESSION.rgb),
    depths(1, 4, 8, 24, 32),
    bottomUp,
    exactFileSize,
    pixelsAfterHeaders,
    when(isIndexed, roomForFullPalette),
    when(isUncompressed, wholeRows),
    when(isUncompressed, nothingAfterPixels),
  ],
  misreadings: [],
};
