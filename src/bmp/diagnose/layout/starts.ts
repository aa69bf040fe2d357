// Where the pixels may start, and what then comes before them.
import { declaresMasks, fullPaletteOf, LOOSE_MASKS, writeValues } from '../../format';
import { PRIOR } from '../evidence';
import { entriesAt } from './hypothesis';
import type { Start, Suspect } from './hypothesis';

const PALETTE_BYTES = 1024;
const THREE_MASKS = 12;
const FOUR_MASKS = 16;

export class Starts {
  private constructor(
    private readonly suspect: Suspect,
    private readonly table: Uint8Array,
    /** How many entries look like a palette's: their fourth bytes are all 0, or all 255. */
    private readonly likelyEntries: number,
  ) {}

  static async of(suspect: Suspect): Promise<Starts> {
    const table = await suspect.source.read(suspect.stored.palette.offset, PALETTE_BYTES);
    let entries = 0;
    if (table[3] === 0 || table[3] === 255) while (table[4 * entries + 3] === table[3]) entries++;
    return new Starts(suspect, table, entries);
  }

  /** The starts that the header gives, or that a usual mistake does. The header's own is first. */
  named(bitCount: number): Start[] {
    const { stored, dataEnd } = this.suspect;
    const { offset, entrySize } = stored.palette;
    const entries = entriesAt(stored, bitCount);
    const full = fullPaletteOf(bitCount);
    const expected = offset + entries * entrySize;
    const headerEnd = offset - stored.maskBytes;
    const written = stored.fileHeader?.values.pixelOffset ?? expected;

    const starts = new Map<number, Start>();
    const add = (pixelOffset: number, prior: number): void => {
      const isPossible =
        pixelOffset < dataEnd ||
        (pixelOffset === expected && written !== headerEnd) ||
        (pixelOffset === written && prior === 0 && written === dataEnd);
      if (isPossible && !starts.has(pixelOffset))
        starts.set(pixelOffset, this.at(pixelOffset, bitCount, prior));
    };
    if (written >= expected) add(written, written === expected + 2 ? PRIOR.gapOfTwo : 0);
    else if (written >= offset || written === headerEnd) add(written, PRIOR.shortPalette);
    if (entries <= Math.max(256, stored.palette.count))
      add(expected, written === expected + 2 ? PRIOR.sizeofOffset : PRIOR.wrongOffset);
    if (written > offset && full > 0) add(offset + full * entrySize, PRIOR.oddPalette);
    add(offset, PRIOR.unwrittenTable);
    add(headerEnd, PRIOR.unwrittenTable);
    if (full > 0) {
      const resized = offset + entries * (7 - entrySize);
      if (this.at(resized, bitCount, 0).entrySize !== entrySize) add(resized, PRIOR.oddPalette);
      add(offset + full * entrySize, PRIOR.oddPalette);
    }
    return [...starts.values(), ...this.afterRepeatedMasks(bitCount)];
  }

  /** The start that leaves exactly this many bytes, where no named one does. Some start always does. */
  leaving(pixelBytes: number, bitCount: number): Start[] {
    const { stored, dataEnd } = this.suspect;
    const pixelOffset = dataEnd - pixelBytes;
    const room = pixelOffset - stored.palette.offset;
    if (room <= 0 || room > 2 * PALETTE_BYTES || !stored.fileHeader) return [];
    if (this.named(bitCount).some((start) => start.pixelOffset === pixelOffset)) return [];
    const entries = room / stored.palette.entrySize;
    const declared = entriesAt(stored, bitCount);
    if (entries >= declared) return [this.at(pixelOffset, bitCount, PRIOR.undeclaredGap + Math.log2(room))];
    if (!Number.isInteger(entries)) return [];
    const isTelling = entries === this.likelyEntries || (entries > 1 && Number.isInteger(Math.log2(entries)));
    return [this.at(pixelOffset, bitCount, PRIOR.oddPalette + (isTelling ? 0 : Math.log2(declared)))];
  }

  private afterRepeatedMasks(bitCount: number): Start[] {
    const { version, header, palette, pixelOffset } = this.suspect.stored;
    if (version === 'info' || !declaresMasks(version, header.compression) || pixelOffset !== palette.offset)
      return [];
    const masks = writeValues(LOOSE_MASKS, header);
    return [THREE_MASKS, FOUR_MASKS]
      .filter((length) => masks.subarray(0, length).every((byte, at) => byte === this.table[at]))
      .map((length) => ({
        ...this.at(pixelOffset + length, bitCount, PRIOR.wrongOffset - PRIOR.proof),
        repeatsMasks: true,
      }));
  }

  private at(pixelOffset: number, bitCount: number, prior: number): Start {
    const { stored } = this.suspect;
    const room = Math.max(0, pixelOffset - stored.palette.offset);
    const entries = entriesAt(stored, bitCount);
    const isIndexed = fullPaletteOf(bitCount) > 0;
    const otherSize = 7 - stored.palette.entrySize;
    const looksWide = this.likelyEntries * 4 >= room - 3;
    const hasOtherSize = isIndexed && room === entries * otherSize && looksWide === (otherSize === 4);
    const entrySize = hasOtherSize ? otherSize : stored.palette.entrySize;
    const paletteCount = Math.min(entries, Math.floor(room / entrySize));
    const maskBytes = pixelOffset < stored.palette.offset ? 0 : stored.maskBytes;
    const paletteBits = isIndexed
      ? Number(this.isIrregular(paletteCount, entrySize)) * PRIOR.irregularPalette +
        this.entriesAsPixelsBits(room, entries)
      : 0;
    return {
      pixelOffset,
      maskBytes,
      paletteCount,
      entrySize,
      prior: prior + paletteBits + this.maskBits(maskBytes),
    };
  }

  private isIrregular(count: number, entrySize: number): boolean {
    const bytes = this.table.subarray(0, count * entrySize);
    const isBlank =
      count > 1 && bytes.length === count * entrySize && bytes.every((byte) => byte === bytes[0]);
    return isBlank || (entrySize === 4 && Math.min(count, this.table.length >> 2) > this.likelyEntries);
  }

  /** The cost of taking the rest of a well-formed palette for pixels. Black entries pass for anything. */
  private entriesAsPixelsBits(room: number, entries: number): number {
    const held = Math.min(entries, this.table.length >> 2);
    if (this.likelyEntries < held) return 0;
    const rest = this.table.subarray(room, 4 * held);
    return Math.min(
      PRIOR.proof,
      PRIOR.entryByteAsPixel * rest.filter((byte) => byte !== this.table[3]).length,
    );
  }

  /** The cost of taking pixels for masks, or masks for pixels. */
  private maskBits(maskBytes: number): number {
    const { version, header, bitCount, maskBytes: declared } = this.suspect.stored;
    if (version !== 'info' || declared === 0) return 0;
    const { redMask: red, greenMask: green, blueMask: blue } = header;
    const areSound =
      [red, green, blue].every((mask) => mask > 0 && mask < 2 ** bitCount) &&
      !((red & green) | (red & blue) | (green & blue));
    if (maskBytes === 0) return areSound ? PRIOR.proof : 0;
    return areSound ? 0 : PRIOR.unsoundField;
  }
}
