// The channels of 64-bit pixels: signed fixed point, in linear light.
import { clamp } from '../../base';

export const LINEAR_ONE = 8192;

let srgbLevels: Uint8Array | undefined;

const srgbCurve = (light: number): number =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

export function linearToSrgb(value: number): number {
  srgbLevels ??= Uint8Array.from({ length: LINEAR_ONE + 1 }, (_, light) =>
    Math.round(255 * srgbCurve(light / LINEAR_ONE)),
  );
  return srgbLevels[clamp(value, 0, LINEAR_ONE)];
}

export const linearTo8Bits = (value: number): number =>
  Math.round((clamp(value, 0, LINEAR_ONE) * 255) / LINEAR_ONE);
