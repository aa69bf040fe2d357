import { decode, decode_rgba16, initSync } from '@jsquash/png/codec/pkg/squoosh_png.js';
import wasmBinary from '@jsquash/png/codec/pkg/squoosh_png_bg.wasm';

/** The library's own 8-bit result drops the low byte, where the nearest level is wanted. */
function roundedTo8Bits(file: Uint8Array): Uint8Array {
  const picture = decode_rgba16(file);
  try {
    const samples = picture.data;
    const levels = new Uint8Array(samples.length);
    for (let at = 0; at < samples.length; at++) levels[at] = (samples[at] + 128) / 257;
    return levels;
  } finally {
    picture.free();
  }
}

/** It checks no checksum, and names no cause where it fails. */
export function decodePngPixels(file: Uint8Array, depth: number): Uint32Array {
  initSync(wasmBinary);
  const { buffer } = depth === 16 ? roundedTo8Bits(file) : (decode(file) as { data: Uint8ClampedArray }).data;
  return new Uint32Array(buffer);
}
