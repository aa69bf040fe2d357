// How far two colours are apart, as a number and as a picture.
import { alphaOf, blueOf, greenOf, packColour, readArea, redOf } from '../../base';
import type { PixelGrid } from '../../base';

/** The largest difference in one channel, from 0 to 255. Wholly transparent colours are all equal. */
export function colourDifference(a: number, b: number): number {
  if (a === b || alphaOf(a | b) === 0) return 0;
  return Math.max(
    Math.abs(redOf(a) - redOf(b)),
    Math.abs(greenOf(a) - greenOf(b)),
    Math.abs(blueOf(a) - blueOf(b)),
    Math.abs(alphaOf(a) - alphaOf(b)),
  );
}

/** The square root spreads out the small differences, which are the common ones. */
const HEAT = Uint32Array.from({ length: 256 }, (_, amount) =>
  amount === 0 ? 0 : packColour(255, Math.round(255 * (1 - Math.sqrt((amount - 1) / 254))), 0),
);

/** The area that two pictures share: 0 up to the tolerance, and beyond it from yellow (small) to red (large). */
export function differenceGrid(a: PixelGrid, b: PixelGrid, tolerance = 0): PixelGrid {
  const heat = HEAT.slice().fill(0, 0, tolerance + 1);
  return {
    width: Math.min(a.width, b.width),
    height: Math.min(a.height, b.height),
    async read(area, out, task) {
      await a.read(area, out, task);
      const other = await readArea(b, area, task);
      for (let pixel = 0; pixel < out.length; pixel++) {
        out[pixel] = heat[colourDifference(out[pixel], other[pixel])];
      }
    },
  };
}
