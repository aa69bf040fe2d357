// Finds the nearest palette entry. The colour cube is cut into cells, and each cell lists the few
// entries that can be nearest to a colour inside it.
import { blueOf, greenOf, redOf } from '../../base';
import type { ColourCoding } from './coding';

const CELL_SIDE = 8;
const CORNER_MASK = 0xf8f8f8;

const cellOf = (colour: number): number =>
  (redOf(colour) >> 3) | ((greenOf(colour) >> 3) << 5) | ((blueOf(colour) >> 3) << 10);

const squaredDistance = (a: number, b: number): number =>
  (redOf(a) - redOf(b)) ** 2 + (greenOf(a) - greenOf(b)) ** 2 + (blueOf(a) - blueOf(b)) ** 2;

function candidatesFor(corner: number, palette: Uint32Array): Uint8Array {
  const least = new Uint32Array(palette.length);
  let bound = Infinity;
  palette.forEach((entry, index) => {
    let most = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const aboveLow = ((entry >>> shift) & 255) - ((corner >>> shift) & 255);
      const belowHigh = CELL_SIDE - 1 - aboveLow;
      least[index] += Math.min(0, aboveLow, belowHigh) ** 2;
      most += Math.max(aboveLow, belowHigh) ** 2;
    }
    bound = Math.min(bound, most);
  });
  const candidates: number[] = [];
  least.forEach((distance, index) => {
    if (distance <= bound) candidates.push(index);
  });
  return Uint8Array.from(candidates);
}

/** Of entries that are equally near, the first wins. */
export function paletteCoding(palette: Uint32Array): ColourCoding {
  const cells = new Array<Uint8Array | undefined>((256 / CELL_SIDE) ** 3);
  return {
    codeOf(colour) {
      const candidates = (cells[cellOf(colour)] ??= candidatesFor(colour & CORNER_MASK, palette));
      let nearest = 0;
      let shortest = Infinity;
      for (let at = 0; at < candidates.length; at++) {
        const distance = squaredDistance(colour, palette[candidates[at]]);
        if (distance < shortest) {
          nearest = candidates[at];
          shortest = distance;
        }
      }
      return nearest;
    },
    colourOf: (index) => palette[index],
  };
}
