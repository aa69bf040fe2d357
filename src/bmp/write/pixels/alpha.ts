// What becomes of transparency on the way out.
import { alphaOf, blueOf, everyPiece, greenOf, greyColour, packColour, redOf } from '../../base';
import type { PixelGrid, Raster, Task } from '../../base';
import { everyBand } from '../artwork/bands';

export const OPAQUE_WHITE = greyColour(255);

const mixed = (level: number, behind: number, alpha: number): number =>
  Math.round((level * alpha + behind * (255 - alpha)) / 255);

export function blended(colour: number, background: number): number {
  const alpha = alphaOf(colour);
  return alpha === 255
    ? colour
    : packColour(
        mixed(redOf(colour), redOf(background), alpha),
        mixed(greenOf(colour), greenOf(background), alpha),
        mixed(blueOf(colour), blueOf(background), alpha),
      );
}

/** A colour as it looks on white: the rule for every format that has no alpha, unless a background is named. */
export const onWhite = (colour: number): number => blended(colour, OPAQUE_WHITE);

function haveAlpha(pixels: Uint32Array, alpha: number): boolean {
  const wanted = alpha << 24;
  let differences = 0;
  for (let at = 0; at < pixels.length; at++) differences |= pixels[at] ^ wanted;
  return alphaOf(differences) === 0;
}

export const isOpaque = (raster: Raster, task: Task): Promise<boolean> =>
  everyPiece(raster, task, ({ pixels }) => haveAlpha(pixels, 255));

/** Several steps of a conversion ask, and the answer may cost a read of the whole file. */
const opacities = new WeakMap<PixelGrid, boolean>();

export async function isGridOpaque(grid: PixelGrid, task: Task): Promise<boolean> {
  const answer = opacities.get(grid) ?? (await everyBand(grid, task, (pixels) => haveAlpha(pixels, 255)));
  opacities.set(grid, answer);
  return answer;
}

export const isWhollyTransparent = (grid: PixelGrid, task: Task): Promise<boolean> =>
  everyBand(grid, task, (pixels) => haveAlpha(pixels, 0));
