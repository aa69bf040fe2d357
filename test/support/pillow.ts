// Pillow, as a decoder that owes nothing to ours.
import { spawnSync } from 'node:child_process';

export const python = ['/usr/bin/python3', 'python3', 'python'].find(
  (command) => spawnSync(command, ['-c', 'import PIL']).status === 0,
);

/** `describe`, or a visibly skipped suite where Pillow is not installed. */
export function describeWithPillow(title, body) {
  describe(title, () => (python ? body() : it.skip('needs Python with Pillow')));
}

/** Runs a Python script with `input` on its standard input, and returns its standard output. */
export function runPython(script, input?, ...parameters) {
  const result = spawnSync(python, ['-c', script, ...parameters], { input, maxBuffer: 2 ** 30 });
  if (result.status !== 0) throw new Error(result.stderr.toString());
  return result.stdout;
}

const DECODE = `
import io, struct, sys
from PIL import Image
image = Image.open(io.BytesIO(sys.stdin.buffer.read())).convert('RGBA')
sys.stdout.buffer.write(struct.pack('<II', *image.size) + image.tobytes())
`;

export function decodeWithPillow(bytes) {
  const words = new Uint32Array(new Uint8Array(runPython(DECODE, bytes)).buffer);
  return { width: words[0], height: words[1], pixels: words.slice(2) };
}
