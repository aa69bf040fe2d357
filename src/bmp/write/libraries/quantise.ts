import { QuantizerWu } from '@material/material-color-utilities';

/** Up to `entries` opaque colours that stand for a sample. The library treats red and blue alike. */
export const quantise = (sample: Uint32Array, entries: number): Uint32Array =>
  Uint32Array.from(new QuantizerWu().quantize([...sample], entries));
