import { runPython } from './pillow';

const DECODE_EACH = `
import base64, io, json, sys
from PIL import Image
images = [Image.open(io.BytesIO(base64.b64decode(text))).convert('RGBA') for text in json.load(sys.stdin)]
json.dump([base64.b64encode(image.tobytes()).decode() for image in images], sys.stdout)
`;

/** The pixels of many files, for the cost of starting Python once. */
export function pixelsByPillow(files) {
  const input = JSON.stringify(files.map((file) => Buffer.from(file).toString('base64')));
  return JSON.parse(runPython(DECODE_EACH, input).toString()).map(
    (text) => new Uint32Array(new Uint8Array(Buffer.from(text, 'base64')).buffer),
  );
}

export function largestDifference(first, second) {
  if (first.length !== second.length) return Infinity;
  const [a, b] = [first, second].map((pixels) => new Uint8Array(pixels.buffer));
  return a.reduce((largest, level, at) => Math.max(largest, Math.abs(level - b[at])), 0);
}
