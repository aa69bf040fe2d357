// What a display will show: the exported bytes, read back as pixels.
import { bytesSource } from '../../base';
import type { Size, Task } from '../../base';
import type { Picture } from '../../decode';
import { Bitmap } from '../../inspect';
import type { Artwork } from '../artwork/artwork';
import { convertPicture } from '../conversion';
import { joinPieces } from '../pieces';
import { isGridOpaque } from '../pixels/alpha';
import { writerOfChoices } from './choices';
import type { DisplayChoices } from './choices';

/** Twice a 4K screen. The bytes are held whole, and are made again at each change. */
const MOST_PREVIEW_PIXELS = 2 ** 24;

export interface DisplaySummary extends Size {
  readonly format: string;
  readonly dataBytes: number;
  /** Whether the original has transparent pixels, so that a background would change something. */
  readonly isTransparent: boolean;
  readonly drawing?: string;
  readonly notes: readonly string[];
}

export interface DisplayPreview {
  readonly summary: DisplaySummary;
  /** Absent where it is too large to preview. */
  readonly picture?: Picture;
}

export async function previewDisplay(
  original: Artwork,
  choices: DisplayChoices,
  name: string,
  task: Task,
): Promise<DisplayPreview> {
  const converted = await convertPicture(original, choices.adjustments, writerOfChoices(choices, name), task);
  const { size, format, dataBytes, drawing, notes, pixels, layout } = converted;
  const isTransparent = !(await isGridOpaque(original.colours, task));
  const summary = { ...size, format, dataBytes, isTransparent, drawing, notes };
  if (size.width * size.height > MOST_PREVIEW_PIXELS) return { summary };
  const bitmap = await Bitmap.openRaw(bytesSource(await joinPieces(pixels)), layout);
  return { summary, picture: await bitmap.picture() };
}
