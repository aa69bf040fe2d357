// Pictures that are shown mirrored or transposed. The rows are put in order first, then mirrored, then transposed.
import { transposed } from '../base';
import type { Rect, Size } from '../base';
import type { PixelLayout } from './model';

export const isTurned = ({ mirror, transpose }: PixelLayout): boolean =>
  mirror === true || transpose === true;

export const shownSize = ({ width, height, transpose }: PixelLayout): Size =>
  transpose ? { width: height, height: width } : { width, height };

const mirrored = ({ mirror, width }: PixelLayout, area: Rect): Rect =>
  mirror ? { ...area, x: width - area.x - area.width } : area;

export const shownArea = (layout: PixelLayout, stored: Rect): Rect =>
  layout.transpose ? transposed(mirrored(layout, stored)) : mirrored(layout, stored);

export const storedArea = (layout: PixelLayout, shown: Rect): Rect =>
  mirrored(layout, layout.transpose ? transposed(shown) : shown);
