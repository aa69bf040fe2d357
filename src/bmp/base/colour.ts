// A colour is one 32-bit word, 0xAABBGGRR: in memory that is R, G, B, A, as canvases and PNG want it.

export const OPAQUE_BLACK = 0xff000000;

export const packColour = (red: number, green: number, blue: number, alpha = 255): number =>
  (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;

export const redOf = (colour: number): number => colour & 255;
export const greenOf = (colour: number): number => (colour >>> 8) & 255;
export const blueOf = (colour: number): number => (colour >>> 16) & 255;
export const alphaOf = (colour: number): number => colour >>> 24;

/** 0.299 R + 0.587 G + 0.114 B, rounded. */
export const greyOf = (colour: number): number =>
  ((299 * redOf(colour) + 587 * greenOf(colour) + 114 * blueOf(colour) + 500) / 1000) | 0;

export const greyColour = (level: number): number => packColour(level, level, level);

export const swapRedAndBlue = (colour: number): number =>
  packColour(blueOf(colour), greenOf(colour), redOf(colour), alphaOf(colour));

export const invertColour = (colour: number): number => (colour ^ 0xffffff) >>> 0;

export const greyRamp = (entries: number): Uint32Array =>
  Uint32Array.from({ length: entries }, (_, index) => greyColour(Math.round((index * 255) / (entries - 1))));

export const bytesOf = (pixels: Uint32Array): Uint8Array =>
  new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength);
