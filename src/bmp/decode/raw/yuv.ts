// BT.601 in limited range, which cameras give and ffmpeg assumes for raw video.
import { OPAQUE_BLACK } from '../../base';

const ONE = 2 ** 16;
const LUMA = Math.round((255 / 219) * ONE);
const chroma = (weight: number): number => Math.round(((255 * weight) / 224) * ONE);
const [RED_V, GREEN_U, GREEN_V, BLUE_U] = [1.402, 0.344136, 0.714136, 1.772].map(chroma);

const level = (scaled: number): number => (scaled < 0 ? 0 : scaled >= 255 * ONE ? 255 : scaled >> 16);

export function colourOfYuv(y: number, u: number, v: number): number {
  const luma = LUMA * (y - 16) + ONE / 2;
  return (
    level(luma + RED_V * (v - 128)) |
    (level(luma - GREEN_U * (u - 128) - GREEN_V * (v - 128)) << 8) |
    (level(luma + BLUE_U * (u - 128)) << 16) |
    OPAQUE_BLACK
  );
}
