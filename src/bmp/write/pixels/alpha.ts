// What becomes of transparency on the way out.
import { alphaOf, blueOf, everyPiece, greenOf, packColour, redOf } from '../../base';
import type { Raster, Task } from '../../base';

const overWhite = (level: number, alpha: number): number => 255 - Math.round(((255 - level) * alpha) / 255);

/** A colour as it looks on white: the rule for every format that has no alpha. */
export function onWhite(colour: number): number {
  const alpha = alphaOf(colour);
  return alpha === 255
    ? colour
    : packColour(
        overWhite(redOf(colour), alpha),
        overWhite(greenOf(colour), alpha),
        overWhite(blueOf(colour), alpha),
      );
}

export function hasTransparency({ pixels }: Raster): boolean {
  for (let at = 0; at < pixels.length; at++) if (alphaOf(pixels[at]) !== 255) return true;
  return false;
}

export const isOpaque = (raster: Raster, task: Task): Promise<boolean> =>
  everyPiece(raster, task, (piece) => !hasTransparency(piece));

/** What to tell the user before a picture goes into a format that has no alpha. */
export const flatteningNotes = async (raster: Raster, format: string, task: Task): Promise<string[]> =>
  (await isOpaque(raster, task))
    ? []
    : [`Transparency is lost: ${format} has no alpha, so the picture is blended with white.`];

export const isWhollyTransparent = ({ pixels }: Raster): boolean =>
  pixels.every((colour) => alphaOf(colour) === 0);
