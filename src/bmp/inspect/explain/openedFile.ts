import type { ByteSource } from '../../base';
import type { PixelCodec } from '../../decode';
import type { Dib, ParsedFile } from '../../format';

/** The part of a Bitmap that explaining a byte needs. */
export interface OpenedFile {
  readonly source: ByteSource;
  readonly file: ParsedFile;
  codec(dib: Dib): PixelCodec;
}
