// Every kind of finding. docs/findings.md describes each; a test keeps the two in step.
import * as l10n from '@vscode/l10n';
import type { ObstacleCode } from '../format';

export type Severity = 'error' | 'warning' | 'note';

interface Kind {
  /** The usual severity. A check may lower an error where the picture is not affected. */
  readonly severity: Severity;
  /** Names the reading that mends it. */
  readonly label?: string;
}

const error = (label?: string): Kind => ({ severity: 'error', label });
const warning = (label: string): Kind => ({ severity: 'warning', label });
const note = (label: string): Kind => ({ severity: 'note', label });

export const CATALOGUE = {
  'empty-file': error(),
  'file-too-large': error(),
  'git-lfs-pointer': error(),
  'other-format': error(),
  'not-a-bitmap': error(),
  'windows-1-bitmap': error(),
  'cmyk-unsupported': error(),
  'array-link-invalid': error(),
  'icon-invalid': error(),

  'leading-bytes': error(l10n.t('Leading bytes removed')),
  'text-mode-newlines': error(l10n.t('Newlines restored')),
  'utf8-reencoded': error(l10n.t('UTF-8 undone')),
  'utf16-reencoded': error(l10n.t('UTF-16 undone')),
  'utf8-lossy': error(),
  'code-page-lossy': error(),
  'zeros-became-spaces': error(),
  'zeros-dropped': error(),
  'header-as-text': error(),
  'line-ends-shortened': error(l10n.t('Line ends restored')),
  'line-ends-exchanged': error(l10n.t('Line ends restored')),
  'base64-text': error(l10n.t('Base64 decoded')),
  'hex-text': error(l10n.t('Hex decoded')),
  'http-chunked': error(l10n.t('Chunks joined')),
  'bytes-widened': error(l10n.t('Words narrowed')),

  'file-header-unpacked': error(l10n.t('Header packed')),
  'fields-too-wide': error(l10n.t('Fields narrowed')),
  'fields-big-endian': error(l10n.t('Byte order corrected')),
  'headers-repeated': error(l10n.t('Repeated headers removed')),
  'headers-exchanged': error(l10n.t('Headers put in order')),
  'file-header-missing': note(l10n.t('File header added')),
  'signature-wrong': error(l10n.t('Signature corrected')),
  'header-size-invalid': error(l10n.t('Header size corrected')),
  'file-size-wrong': warning(l10n.t('Sizes corrected')),
  'image-size-wrong': warning(l10n.t('Sizes corrected')),
  'reserved-not-zero': note(l10n.t('Reserved fields cleared')),
  'planes-invalid': warning(l10n.t('One plane')),
  'resolution-implausible': warning(l10n.t('Resolution cleared')),

  'dimensions-invalid': error(l10n.t('Size taken from the data')),
  'dimensions-too-large': error(l10n.t('Size taken from the data')),
  'dimensions-swapped': error(l10n.t('Width and height exchanged')),
  'dimensions-wrong': error(l10n.t('Size taken from the data')),
  'icon-height-doubled': error(l10n.t('Icon without its mask')),
  'width-negative': error(l10n.t('Width made positive')),
  'bit-count-invalid': error(l10n.t('Depth taken from the data')),
  'bit-count-wrong': error(l10n.t('Depth taken from the data')),
  'compression-unknown': error(l10n.t('Compression corrected')),
  'compression-depth-mismatch': error(l10n.t('Compression corrected')),
  'compression-wrong': error(l10n.t('Compression corrected')),

  'pixel-offset-wrong': error(l10n.t('Pixel offset corrected')),
  'row-padding-missing': error(l10n.t('Rows padded')),
  'row-stride-wrong': error(l10n.t('Row padding corrected')),
  truncated: error(l10n.t('Lost part filled')),
  'trailing-bytes': note(l10n.t('Trailing bytes removed')),

  'palette-missing': error(l10n.t('Grey palette added')),
  'palette-blank': warning(l10n.t('Grey palette added')),
  'palette-count-wrong': error(l10n.t('Palette count corrected')),
  'palette-entry-size-wrong': error(l10n.t('Palette entries resized')),
  'palette-fourth-byte': note(l10n.t('Fourth bytes cleared')),
  'important-colours-wrong': note(l10n.t('Important colours cleared')),
  'index-out-of-range': error(l10n.t('Palette extended')),

  'masks-missing': error(l10n.t('Masks added')),
  'masks-overlap': error(l10n.t('Masks corrected')),
  'mask-has-holes': error(l10n.t('Masks corrected')),
  'mask-beyond-pixel': error(l10n.t('Masks corrected')),
  'mask-empty': error(l10n.t('Masks corrected')),
  'alpha-all-zero': warning(l10n.t('Opaque')),
  'fourth-byte-ambiguous': warning(l10n.t('Opaque')),
  'probably-rgb565': error('RGB565'),
  'pixels-big-endian': error(l10n.t('Byte order corrected')),

  'rle-top-down': error(l10n.t('Uncompressed')),
  'rle-run-past-row': warning(l10n.t('Runs clipped')),
  'rle-outside-picture': warning(l10n.t('Runs clipped')),
  'rle-end-missing': warning(l10n.t('End marker added')),
  'rle-row-ends-missing': error(l10n.t('Row ends added')),
  'rle-literal-unpadded': error(l10n.t('Literals padded')),
  'huffman-code-invalid': error(l10n.t('Uncompressed')),
  'embedded-undecodable': error(),
  'embedded-size-mismatch': error(l10n.t('Size taken from the data')),

  'colour-space-unknown': note('sRGB'),
  'endpoints-all-zero': note('sRGB'),
  'profile-invalid': warning(l10n.t('Profile removed')),
  'profile-offset-wrong': warning(l10n.t('Profile offset corrected')),
  'regions-overlap': warning(l10n.t('Profile removed')),

  'loader-refuses': error(),
  'loader-shows-wrongly': error(),
} satisfies Record<ObstacleCode, Kind> & Record<string, Kind>;

export type FindingCode = keyof typeof CATALOGUE;
