// Pictures for the tests of everything that writes.
import fc from 'fast-check';
import { seeded } from './build';

export const rgba = (red, green, blue, alpha = 255) =>
  (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
export const channelsOf = (colour) => [0, 8, 16, 24].map((shift) => (colour >>> shift) & 255);
export const BLACK = rgba(0, 0, 0);
export const WHITE = rgba(255, 255, 255);

export const rasterOf = (width, height, colourAt) => ({
  width,
  height,
  pixels: Uint32Array.from({ length: width * height }, (_, at) =>
    colourAt(at % width, Math.floor(at / width)),
  ),
});

/** Smooth in both directions, with a colour of its own for nearly every pixel. */
export const gradient = (width, height) =>
  rasterOf(width, height, (x, y) =>
    rgba((255 * x) / width, (255 * y) / height, (255 * (x + y)) / (width + height)),
  );

const byte = fc.integer({ min: 0, max: 255 });
export const opaqueColours = fc.tuple(byte, byte, byte).map((channels) => rgba(...channels));
export const anyColours = fc.tuple(byte, byte, byte, byte).map((channels) => rgba(...channels));

/** Pictures of up to `most` colours, from noise to runs that are longer than RLE can count. */
export const rasters = (colours, most) =>
  fc
    .record({
      width: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 250, max: 600 })),
      height: fc.integer({ min: 1, max: 6 }),
      choices: fc.array(colours, { minLength: 1, maxLength: most, size: 'max' }),
      meanRun: fc.constantFrom(1, 2, 5, 400),
      seed: fc.integer(),
    })
    .map(({ width, height, choices, meanRun, seed }) => {
      const random = seeded(seed);
      let colour = choices[0];
      return rasterOf(width, height, () =>
        random(meanRun) === 0 ? (colour = choices[random(choices.length)]) : colour,
      );
    });

export const SEEDED = { seed: 1078, numRuns: 40 };
