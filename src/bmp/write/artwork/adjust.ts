// Applies adjustments. A palette and its indices are kept wherever they still give the picture.
import { alphaOf, greyOf, greyRamp, invertColour, packColour, recolourGrid } from '../../base';
import type { Size, Task } from '../../base';
import { blended, isGridOpaque } from '../pixels/alpha';
import { adjustedSize } from './adjustments';
import type { Adjustments } from './adjustments';
import { requireConvertible } from './artwork';
import type { Artwork } from './artwork';
import { heldGrid, resizedGrid, turnedGrid, turnedSize } from './reshape';
import type { Rotation } from './reshape';

/** An encoder reads a picture several times. Up to this size a resized one is worked out once. */
const MOST_HELD_PIXELS = 2 ** 24;

const recoloured = (artwork: Artwork, recolour: (colour: number) => number): Artwork => ({
  ...artwork,
  colours: recolourGrid(artwork.colours, recolour),
  palette: artwork.palette?.map(recolour),
});

const withoutPalette = ({ width, height, colours, pixelsPerMetre }: Artwork): Artwork => ({
  width,
  height,
  colours,
  pixelsPerMetre,
});

async function flattened(artwork: Artwork, background: number, task: Task): Promise<Artwork> {
  if (await isGridOpaque(artwork.colours, task)) return artwork;
  return recoloured(artwork.indices ? artwork : withoutPalette(artwork), (colour) =>
    blended(colour, background),
  );
}

async function resized(artwork: Artwork, size: Size, task: Task): Promise<Artwork> {
  if (size.width === artwork.width && size.height === artwork.height) return artwork;
  const grid = resizedGrid(artwork.colours, size);
  const colours = size.width * size.height <= MOST_HELD_PIXELS ? await heldGrid(grid, task) : grid;
  return { ...size, colours, pixelsPerMetre: artwork.pixelsPerMetre };
}

async function turned(artwork: Artwork, rotation: Rotation, task: Task): Promise<Artwork> {
  const { palette, pixelsPerMetre: old } = artwork;
  const indices = artwork.indices && (await turnedGrid(artwork.indices, rotation, task));
  const colours =
    palette && indices
      ? recolourGrid(indices, (index) => palette[index & 255])
      : await turnedGrid(artwork.colours, rotation, task);
  const pixelsPerMetre = old && rotation % 180 !== 0 ? { x: old.y, y: old.x } : old;
  return { ...artwork, ...turnedSize(artwork, rotation), colours, indices, pixelsPerMetre };
}

function thresholded(artwork: Artwork, threshold: number): Artwork {
  const blackOrWhite = (colour: number): number => {
    const level = greyOf(colour) >= threshold ? 255 : 0;
    return packColour(level, level, level, alphaOf(colour));
  };
  return recoloured(withoutPalette(artwork), blackOrWhite);
}

export async function adjust(original: Artwork, adjustments: Adjustments, task: Task): Promise<Artwork> {
  const { background, rotate = 0, threshold, invert } = adjustments;
  const size = adjustedSize(original, adjustments);
  requireConvertible(size);
  let artwork = background === undefined ? original : await flattened(original, background, task);
  // Shrinking first leaves less to turn.
  artwork = await resized(artwork, turnedSize(size, rotate), task);
  if (rotate !== 0) artwork = await turned(artwork, rotate, task);
  if (threshold !== undefined) artwork = thresholded(artwork, threshold);
  if (invert) artwork = recoloured(artwork, invertColour);
  return threshold === undefined ? artwork : { ...artwork, palette: greyRamp(2) };
}
