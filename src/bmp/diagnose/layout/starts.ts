// Where the pixels may start, and what then comes before them.
import { fullPaletteOf } from '../../format';
import { COST, entriesAt } from './hypothesis';
import type { Start, Suspect } from './hypothesis';

const PALETTE_BYTES = 1024;
const LOOKS_WRONG = 2.4;
const MOST_DOUBT = 9;

export class Starts {
  private constructor(
    private readonly suspect: Suspect,
    private readonly table: Uint8Array,
    /** How many entries look like a palette's: their reserved bytes are all 0, or all 255. */
    readonly likelyEntries: number,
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
    const add = (pixelOffset: number, cost: number): void => {
      const isPossible = pixelOffset < dataEnd || (pixelOffset === expected && written !== headerEnd);
      if (isPossible && !starts.has(pixelOffset))
        starts.set(pixelOffset, this.at(pixelOffset, bitCount, cost));
    };
    if (written >= expected) add(written, 0);
    else if (written >= offset || written === headerEnd) add(written, COST.shortPalette);
    if (entries <= Math.max(256, stored.palette.count)) add(expected, COST.wrongOffset);
    if (written > offset && full > 0) add(offset + full * entrySize, COST.oddPalette);
    add(offset, COST.unwrittenTable);
    add(headerEnd, COST.unwrittenTable);
    if (full > 0) {
      const resized = offset + entries * (7 - entrySize);
      if (this.at(resized, bitCount, 0).entrySize !== entrySize) add(resized, COST.oddPalette);
      add(offset + full * entrySize, COST.oddPalette);
    }
    return [...starts.values()];
  }

  /** The start that leaves exactly this many bytes, where no named one does. */
  leaving(pixelBytes: number, bitCount: number): Start[] {
    const { stored, dataEnd } = this.suspect;
    const pixelOffset = dataEnd - pixelBytes;
    const room = pixelOffset - stored.palette.offset;
    if (room <= 0 || room > 2 * PALETTE_BYTES || !stored.fileHeader) return [];
    if (this.named(bitCount).some((start) => start.pixelOffset === pixelOffset)) return [];
    const entries = room / stored.palette.entrySize;
    if (entries >= entriesAt(stored, bitCount)) {
      const isInsideTables = stored.fileHeader.values.pixelOffset < stored.expectedPixelOffset;
      return [this.at(pixelOffset, bitCount, COST.undeclaredGap + Number(isInsideTables) * COST.wrongOffset)];
    }
    const cost = COST.oddPalette + Number(entries > this.likelyEntries) + Number(entries < 2);
    return Number.isInteger(entries) ? [this.at(pixelOffset, bitCount, cost)] : [];
  }

  private get writtenRoom(): number {
    const { pixelOffset, palette } = this.suspect.stored;
    return pixelOffset - palette.offset;
  }

  private at(pixelOffset: number, bitCount: number, cost: number): Start {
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
    // Some writers leave the reserved bytes unset, so the header's own palette gets the benefit of the doubt.
    const weight = cost === 0 && this.likelyEntries < 2 ? 0.5 : 1;
    const doubt = isIndexed ? weight * this.paletteDoubt(room, paletteCount, entrySize, entries) : 0;
    return {
      pixelOffset,
      maskBytes,
      paletteCount,
      entrySize,
      cost: cost + doubt + this.maskDoubt(maskBytes),
    };
  }

  /** The cost of taking pixels for palette entries, or entries for pixels. */
  private paletteDoubt(room: number, count: number, entrySize: number, declared: number): number {
    const held = Math.min(declared, this.table.length >> 2);
    if (room > count * entrySize && room !== this.writtenRoom && room > this.likelyEntries * 4)
      return LOOKS_WRONG;
    if (this.suspect.stored.version === 'core' && entrySize === 3) return 0;
    if (entrySize === 4 && Math.min(count, held) > this.likelyEntries) return LOOKS_WRONG;
    const isBlank =
      count > 1 && this.table.subarray(0, count * entrySize).every((byte) => byte === this.table[0]);
    if (isBlank) return LOOKS_WRONG;
    if (room >= held * 4 || this.likelyEntries < held) return 0;
    let doubt = 1;
    for (let at = room; at < held * 4 && doubt < MOST_DOUBT; at++)
      if (this.table[at] !== this.table[3]) doubt += 0.5;
    return doubt;
  }

  /** The cost of taking pixels for masks, or masks for pixels. */
  private maskDoubt(maskBytes: number): number {
    const { version, header, bitCount, maskBytes: declared } = this.suspect.stored;
    if (version !== 'info' || declared === 0) return 0;
    const { redMask: red, greenMask: green, blueMask: blue } = header;
    const masks = [red, green, blue];
    const areSound =
      masks.every((mask) => mask > 0 && mask < 2 ** bitCount) &&
      !((red & green) | (red & blue) | (green & blue));
    if (maskBytes === 0) return areSound ? 3 : 0;
    return areSound ? 0 : 1;
  }
}
