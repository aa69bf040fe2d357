import createDecoder from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import wasmBinary from '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm';

/** libjpeg fills in what these leave out, and only warns. Its other warnings cost no pixel. */
const LOST_PIXELS = /premature end|bad Huffman code|instead of RST/i;

/** Grey or colour, but not CMYK. Each picture has its own instance, so the garbage collector frees all of it. */
export async function decodeJpegPixels(bytes: Uint8Array): Promise<Uint32Array> {
  const complaints: string[] = [];
  const decoder = await createDecoder({
    wasmBinary,
    locateFile: (name) => name,
    printErr: (line) => complaints.push(line),
  });
  let picture;
  try {
    picture = decoder.decode(bytes, false);
  } catch (error) {
    // The library prints the cause, and then throws only that it has exited.
    throw complaints.length > 0 ? new Error(complaints.at(-1)) : error;
  }
  const loss = complaints.find((line) => LOST_PIXELS.test(line));
  if (!picture || loss) throw new Error(loss ?? 'it gives no picture');
  return new Uint32Array(picture.data.buffer);
}
