// A picture for a loader that draws only black and white.
import { greyOf, greyRamp, recolourGrid } from '../base';
import type { Task } from '../base';
import { coloursWithin, onWhite } from '../write';
import type { Artwork } from '../write';

const [BLACK, WHITE] = greyRamp(2);

/**
 * Of two colours the lighter becomes white, so that they stay apart. More colours are left to the 1-bit
 * encoder, which can dither them. The old palette goes, since these loaders expect black first.
 */
export async function forBlackAndWhite(artwork: Artwork, task: Task): Promise<Artwork> {
  const { width, height, colours, pixelsPerMetre } = artwork;
  const bare = { width, height, colours, pixelsPerMetre };
  const found = await coloursWithin(colours, 2, task);
  if (!found) return bare;
  const [dark, light = dark] = [...found].sort((a, b) => greyOf(a) - greyOf(b));
  const isWhite = (colour: number): boolean => (dark === light ? greyOf(colour) >= 128 : colour === light);
  return { ...bare, colours: recolourGrid(colours, (colour) => (isWhite(onWhite(colour)) ? WHITE : BLACK)) };
}

export async function isBlackAndWhite({ colours }: Artwork, task: Task): Promise<boolean> {
  const found = await coloursWithin(colours, 2, task);
  return found !== undefined && [...found].every((colour) => colour === BLACK || colour === WHITE);
}
