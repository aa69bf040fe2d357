// A bitmap taken apart. Repairs change the parts; assembling works out every size and offset.
import * as l10n from '@vscode/l10n';
import { bytesSource, concat, endOf, grouped, hex, NOTHING, restride, slice } from '../../base';
import type { ByteSource } from '../../base';
import {
  CHANNELS,
  COLOUR_SPACES,
  COMPRESSION,
  declaresMasks,
  FILE_HEADER,
  FILE_HEADER_SIZE,
  fullPaletteOf,
  INFO_HEADERS,
  layoutOf,
  LOOSE_MASKS,
  SIGNATURES,
  writeValues,
} from '../../format';
import type {
  ChannelMasks,
  Dib,
  FileHeader,
  HeaderVersion,
  InfoHeader,
  InfoKey,
  PixelLayout,
} from '../../format';

const INFO_SIZE = 40;
const V4_SIZE = 108;

export class Draft {
  version: HeaderVersion;
  header: InfoHeader;
  reserved: Pick<FileHeader, 'reserved1' | 'reserved2'>;
  /** The bytes of masks after a 40-byte header, where the compression calls for them. */
  maskBytes: number;
  palette: ByteSource;
  gap = NOTHING;
  pixels: ByteSource;
  /** Stands in for pixels that the file lacks. */
  filler = NOTHING;
  profile = NOTHING;

  constructor(
    readonly source: ByteSource,
    readonly stored: Dib,
  ) {
    const { palette, pixelOffset, profile } = stored;
    const { reserved1 = 0, reserved2 = 0 } = stored.fileHeader?.values ?? {};
    this.version = stored.version;
    this.header = stored.header;
    this.reserved = { reserved1, reserved2 };
    this.maskBytes = stored.maskBytes;
    this.palette = slice(source, palette.offset, palette.offset + palette.count * palette.entrySize);
    this.pixels = slice(source, pixelOffset, pixelOffset + stored.pixelLength);
    if (profile) this.profile = slice(source, profile.offset, endOf(profile));
  }

  get layout(): PixelLayout {
    return layoutOf(this.version, this.header, 0);
  }

  get entrySize(): number {
    return this.version === 'core' ? 3 : 4;
  }

  get paletteCount(): number {
    return this.palette.length / this.entrySize;
  }

  clone(): Draft {
    return Object.assign(new Draft(this.source, this.stored), this);
  }

  set(values: Partial<InfoHeader>): void {
    this.header = { ...this.header, ...values };
  }

  /** Moves from an OS/2 header to the 40-byte one, for what OS/2's cannot say. */
  useWindowsHeader(): void {
    if (this.version !== 'core' && this.version !== 'os2') return;
    this.palette = restride(this.palette, this.entrySize, 4, 3);
    this.version = 'info';
    this.set({ size: INFO_SIZE, reserved: 0 });
  }

  setMasks(masks: ChannelMasks): void {
    this.useWindowsHeader();
    if (masks.alpha !== 0 && (this.version === 'info' || this.version === 'v2')) {
      this.version = 'v4';
      this.set({ size: V4_SIZE, colourSpace: COLOUR_SPACES.sRgb });
    }
    this.maskBytes = 12;
    this.set({ compression: COMPRESSION.bitfields });
    for (const channel of CHANNELS) this.set({ [`${channel}Mask`]: masks[channel] });
  }

  assemble(): { source: ByteSource; changes: string[] } {
    const { bitCount, compression } = this.header;
    const fullPalette = fullPaletteOf(bitCount);
    const canCountPalette = this.version === 'core' ? bitCount <= 8 : this.header.size >= 36;
    if (this.paletteCount !== fullPalette && !canCountPalette) this.useWindowsHeader();

    const { version, header, palette, gap, profile, paletteCount } = this;
    const hasLooseMasks = version === 'info' && declaresMasks(version, compression);
    const masks = writeValues(LOOSE_MASKS, header).subarray(0, hasLooseMasks ? this.maskBytes : 0);
    const pixels = concat(this.pixels, this.filler);
    const pixelOffset = FILE_HEADER_SIZE + header.size + masks.length + palette.length + gap.length;
    const pixelEnd = pixelOffset + pixels.length;
    const file = {
      signature: SIGNATURES.BM,
      fileSize: pixelEnd + profile.length,
      pixelOffset,
      ...this.reserved,
    };
    const info: InfoHeader = {
      ...header,
      imageSize: header.imageSize === 0 && this.layout.encoding === 'plain' ? 0 : pixels.length,
      coloursUsed: header.coloursUsed === 0 && paletteCount === fullPalette ? 0 : paletteCount,
      ...(profile.length > 0 && { profileOffset: pixelEnd - FILE_HEADER_SIZE }),
    };
    const headers = [
      writeValues(FILE_HEADER, file),
      writeValues(INFO_HEADERS[version], info).subarray(0, header.size),
      masks,
    ];
    return {
      source: concat(...headers.map(bytesSource), palette, gap, pixels, profile),
      changes: this.fieldChanges(file, info, masks.length),
    };
  }

  private fieldChanges(file: FileHeader, info: InfoHeader, maskBytes: number): string[] {
    const { header, fileHeader } = this.stored;
    const changed = (name: string, before: number, after: number, asHex: boolean): string[] => {
      const [from, to] = [before, after].map((value) => (asHex ? hex(value) : grouped(value)));
      return before === after ? [] : [l10n.t('Changed {0} from {1} to {2}.', name, from, to)];
    };
    const isHex = (key: InfoKey): boolean => key.endsWith('Mask') || key === 'colourSpace';
    const infoFields = [
      ...INFO_HEADERS[this.version].filter(({ offset }) => offset < info.size),
      ...LOOSE_MASKS.filter(({ offset }) => offset < maskBytes),
    ];
    return [
      ...FILE_HEADER.flatMap(({ key, name }) =>
        changed(name, (fileHeader?.values ?? file)[key], file[key], key === 'signature'),
      ),
      ...infoFields.flatMap(({ key, name }) => changed(name, header[key], info[key], isHex(key))),
    ];
  }
}
