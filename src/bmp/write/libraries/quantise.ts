import { buildPaletteSync, utils } from 'image-q';
import { packColour } from '../../base';

/** Up to `entries` opaque colours that stand for a sample. The library makes an object of each pixel. */
export function quantise(sample: Uint32Array, entries: number): Uint32Array {
  const palette = buildPaletteSync([utils.PointContainer.fromUint32Array(sample, sample.length, 1)], {
    colors: entries,
    colorDistanceFormula: 'euclidean',
    paletteQuantization: 'wuquant',
  });
  return Uint32Array.from(palette.getPointContainer().getPointArray(), ({ r, g, b }) => packColour(r, g, b));
}
