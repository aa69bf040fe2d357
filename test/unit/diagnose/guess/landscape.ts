import type { Scene } from '../../../accuracy/guessing/dumps';
import { seeded } from '../../../support/build';

/** A sky, a sun and a hill, with a little grain. No turn or exchange of channels leaves it as it is. */
export function landscape(width, height): Scene {
  const random = seeded(width);
  const colourAt = (x, y) => {
    if (y > 0.6 + 0.2 * Math.sin(5 * x)) return [110 - 50 * y, 90 - 40 * y + 20 * x, 30];
    return Math.hypot(x - 0.25, y - 0.25) < 0.15
      ? [250, 220, 120]
      : [80 + 120 * y, 140 + 70 * y, 230 - 30 * x];
  };
  const pixelAt = (x, y) => {
    const grain = random(5);
    return colourAt(x / width, y / height).map((level) => Math.floor(level) + grain);
  };
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => pixelAt(x, y)),
  );
  return { name: 'landscape', width, height, rows };
}
