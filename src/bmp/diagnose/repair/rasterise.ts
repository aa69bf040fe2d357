// Uncompressed rows made from a decoded picture, for what no change of header can say.
import * as l10n from '@vscode/l10n';
import { alphaOf, bandsOf, blueOf, greenOf, lazySource, NOTHING, redOf, Task } from '../../base';
import type { ByteSource, PixelGrid } from '../../base';
import type { Picture } from '../../decode';
import { COMPRESSION, flipRow, MASKS_8888, rowBytesOf, strideOf } from '../../format';
import type { RowOrder } from '../../format';
import type { Draft } from './draft';

/** Writes pixels from byte `at` on. Up to 8 bits, a pixel's red is its index. */
function pack(pixels: Uint32Array, bitCount: number, out: Uint8Array, at: number): void {
  if (bitCount <= 8) {
    for (let pixel = 0, bit = 0; pixel < pixels.length; pixel++, bit += bitCount) {
      out[at + (bit >> 3)] |= (pixels[pixel] & ((1 << bitCount) - 1)) << (8 - bitCount - (bit & 7));
    }
    return;
  }
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    const colour = pixels[pixel];
    out[at++] = blueOf(colour);
    out[at++] = greenOf(colour);
    out[at++] = redOf(colour);
    if (bitCount === 32) out[at++] = alphaOf(colour);
  }
}

function rowsOf(grid: PixelGrid, bitCount: number, rowOrder: RowOrder): ByteSource {
  const stride = strideOf(grid.width, bitCount);
  const flip = (row: number): number => flipRow({ rowOrder, height: grid.height }, row);
  // The result outlives the task that made it.
  const task = new Task();
  return lazySource(stride * grid.height, async (offset, length) => {
    const out = new Uint8Array(length);
    for (let done = 0; done < length;) {
      // Either whole rows, or a part of one that starts at a multiple of 8 pixels.
      const row = Math.floor((offset + done) / stride);
      const left = (offset + done) % stride;
      const rows = left === 0 ? Math.max(1, Math.floor((length - done) / stride)) : 1;
      const right = Math.min(stride, left + length - done);
      const x = Math.floor(left / bitCount) * 8;
      const width = Math.min(grid.width, Math.ceil((right * 8) / bitCount)) - x;
      const area = { x, y: Math.min(flip(row), flip(row + rows - 1)), width, height: rows };
      const skipped = left - rowBytesOf(x, bitCount);
      const taken = (rows - 1) * stride + right - left;
      const part = new Uint8Array(skipped + taken + 4);
      for await (const { band, pixels } of width > 0 ? bandsOf(grid, task, area) : []) {
        for (let line = 0; line < band.height; line++) {
          const at = (flip(band.y + line) - row) * stride + rowBytesOf(band.x - x, bitCount);
          pack(pixels.subarray(line * band.width, (line + 1) * band.width), bitCount, part, at);
        }
      }
      out.set(part.subarray(skipped, skipped + taken), done);
      done += taken;
    }
    return out;
  });
}

export type RasterForm = 'indices' | 'rgb' | 'rgba';

/** Replaces a draft's pixels with those of a picture, and says so in a sentence. */
export function rasterise(draft: Draft, picture: Picture, form: RasterForm): string {
  const { width, height, dib } = picture.entry;
  const bitCount = { indices: dib.bitCount, rgb: 24, rgba: 32 }[form];
  const grid = form === 'indices' ? picture.values() : picture.colours();
  draft.useWindowsHeader();
  draft.pixels = rowsOf(grid, bitCount, dib.rowOrder);
  draft.filler = draft.gap = NOTHING;
  draft.set({ width, height: dib.rowOrder === 'top-down' ? -height : height, bitCount });
  draft.set({ compression: COMPRESSION.rgb, redMask: 0, greenMask: 0, blueMask: 0, alphaMask: 0 });
  if (form !== 'indices') {
    draft.palette = NOTHING;
    draft.set({ coloursImportant: 0 });
  }
  if (form === 'rgba') draft.setMasks(MASKS_8888);
  return l10n.t('Wrote the pixels again as uncompressed {0}-bit rows.', bitCount);
}
