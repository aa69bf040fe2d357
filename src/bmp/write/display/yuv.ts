// Colours as Y, U and V: BT.601 with the limited range, as cameras give it.
import { blueOf, greenOf, redOf } from '../../base';
import type { PixelGrid, Task } from '../../base';
import { frameBytesOf, planesOf } from '../../format';
import type { Plane, RawLayout } from '../../format';
import { rowBandsOf } from '../artwork/bands';
import type { RowBand } from '../artwork/bands';
import { onWhite } from '../pixels/alpha';

/** What is added, and then the weights of red, green and blue, in 255ths. */
const WEIGHTS: Readonly<Partial<Record<Plane['name'], readonly number[]>>> = {
  Y: [16, 65.481, 128.553, 24.966],
  U: [128, -37.797, -74.203, 112],
  V: [128, 112, -93.786, -18.214],
};

/** Pixels that share a value give their mean. */
function fillPlane(frame: Uint8Array, plane: Plane, { y, rows, pixels }: RowBand): void {
  const [base, red, green, blue] = WEIGHTS[plane.name] ?? [];
  const width = pixels.length / rows;
  for (let top = 0; top < rows; top += plane.down) {
    let to = (plane.start + ((y + top) / plane.down) * plane.stride) / 8;
    for (let left = 0; left < width; left += plane.across, to += plane.step / 8) {
      let sum = 0;
      let count = 0;
      for (let row = top; row < Math.min(rows, top + plane.down); row++) {
        for (let x = left; x < Math.min(width, left + plane.across); x++, count++) {
          const colour = onWhite(pixels[row * width + x]);
          sum += red * redOf(colour) + green * greenOf(colour) + blue * blueOf(colour);
        }
      }
      frame[to] = Math.round(base + sum / count / 255);
    }
  }
}

export async function yuvFrame(grid: PixelGrid, layout: RawLayout, task: Task): Promise<Uint8Array> {
  const frame = new Uint8Array(frameBytesOf(layout));
  const planes = planesOf(layout);
  for await (const band of rowBandsOf(grid, task)) for (const plane of planes) fillPlane(frame, plane, band);
  return frame;
}
