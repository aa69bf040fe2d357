// Every kind of finding. docs/findings.md describes each; a test keeps the two in step.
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

  'leading-bytes': error('Leading bytes removed'),
  'text-mode-newlines': error('Newlines restored'),
  'utf8-reencoded': error('UTF-8 undone'),
  'utf16-reencoded': error('UTF-16 undone'),
  'utf8-lossy': error(),
  'code-page-lossy': error(),
  'zeros-became-spaces': error(),
  'zeros-dropped': error(),
  'header-as-text': error(),
  'line-ends-shortened': error('Line ends restored'),
  'line-ends-exchanged': error('Line ends restored'),
  'base64-text': error('Base64 decoded'),
  'hex-text': error('Hex decoded'),
  'http-chunked': error('Chunks joined'),
  'bytes-widened': error('Words narrowed'),

  'file-header-unpacked': error('Header packed'),
  'fields-too-wide': error('Fields narrowed'),
  'fields-big-endian': error('Byte order corrected'),
  'headers-repeated': error('Repeated headers removed'),
  'headers-exchanged': error('Headers put in order'),
  'file-header-missing': note('File header added'),
  'signature-wrong': error('Signature corrected'),
  'header-size-invalid': error('Header size corrected'),
  'file-size-wrong': warning('Sizes corrected'),
  'image-size-wrong': warning('Sizes corrected'),
  'reserved-not-zero': note('Reserved fields cleared'),
  'planes-invalid': warning('One plane'),
  'resolution-implausible': warning('Resolution cleared'),

  'dimensions-invalid': error('Size taken from the data'),
  'dimensions-too-large': error('Size taken from the data'),
  'dimensions-swapped': error('Width and height exchanged'),
  'dimensions-wrong': error('Size taken from the data'),
  'icon-height-doubled': error('Icon without its mask'),
  'width-negative': error('Width made positive'),
  'bit-count-invalid': error('Depth taken from the data'),
  'bit-count-wrong': error('Depth taken from the data'),
  'compression-unknown': error('Compression corrected'),
  'compression-depth-mismatch': error('Compression corrected'),
  'compression-wrong': error('Compression corrected'),

  'pixel-offset-wrong': error('Pixel offset corrected'),
  'row-padding-missing': error('Rows padded'),
  'row-stride-wrong': error('Row padding corrected'),
  truncated: error('Lost part filled'),
  'trailing-bytes': note('Trailing bytes removed'),

  'palette-missing': error('Grey palette added'),
  'palette-blank': warning('Grey palette added'),
  'palette-count-wrong': error('Palette count corrected'),
  'palette-entry-size-wrong': error('Palette entries resized'),
  'palette-fourth-byte': note('Fourth bytes cleared'),
  'important-colours-wrong': note('Important colours cleared'),
  'index-out-of-range': error('Palette extended'),

  'masks-missing': error('Masks added'),
  'masks-overlap': error('Masks corrected'),
  'mask-has-holes': error('Masks corrected'),
  'mask-beyond-pixel': error('Masks corrected'),
  'mask-empty': error('Masks corrected'),
  'alpha-all-zero': warning('Opaque'),
  'fourth-byte-ambiguous': warning('Opaque'),
  'probably-rgb565': error('RGB565'),
  'pixels-big-endian': error('Byte order corrected'),

  'rle-top-down': error('Uncompressed'),
  'rle-run-past-row': warning('Runs clipped'),
  'rle-outside-picture': warning('Runs clipped'),
  'rle-end-missing': warning('End marker added'),
  'rle-row-ends-missing': error('Row ends added'),
  'rle-literal-unpadded': error('Literals padded'),
  'huffman-code-invalid': error('Uncompressed'),
  'embedded-undecodable': error(),
  'embedded-size-mismatch': error('Size taken from the data'),

  'colour-space-unknown': note('sRGB'),
  'endpoints-all-zero': note('sRGB'),
  'profile-invalid': warning('Profile removed'),
  'profile-offset-wrong': warning('Profile offset corrected'),
  'regions-overlap': warning('Profile removed'),

  'loader-refuses': error(),
  'loader-shows-wrongly': error(),
} satisfies Record<ObstacleCode, Kind> & Record<string, Kind>;

export type FindingCode = keyof typeof CATALOGUE;
