// Runs the installed stb_image, Pillow and OpenCV over many files at once.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findLoader } from '../../../src/bmp/loaders/known';
import { python, runPython } from '../../support/pillow';

// The readers take a folder and a count, and print each file's width, height and RGBA pixels. A refusal
// is 0 × 0. A huge picture, which only a damaged header gives, is cut down to one pixel.
const STB_READER = `
#define STB_IMAGE_IMPLEMENTATION
#include <stb/stb_image.h>
/* stb_image may use palette entries that it never set. They must not hold the last file's colours. */
static void scrub_stack(void) {
  volatile char bytes[1 << 16];
  for (int at = 0; at < 1 << 16; at++) bytes[at] = 0x5A;
}
int main(int count, char **words) {
  for (int file = 0; file < atoi(words[2]); file++) {
    char path[4096];
    int size[2], channels;
    snprintf(path, sizeof path, "%s/%d.bmp", words[1], file);
    scrub_stack();
    unsigned char *pixels = stbi_load(path, size, size + 1, &channels, 4);
    if (!pixels) size[0] = size[1] = 0;
    if (size[0] * size[1] > 1 << 22) size[0] = size[1] = 1;
    fwrite(size, 4, 2, stdout);
    if (pixels) fwrite(pixels, 4, size[0] * size[1], stdout);
    stbi_image_free(pixels);
  }
}`;

const PILLOW_READER = `
import struct, sys
from PIL import Image
for file in range(int(sys.argv[2])):
    try:
        image = Image.open(f'{sys.argv[1]}/{file}.bmp').convert('RGBA')
    except Exception:
        image = Image.new('RGBA', (0, 0))
    if image.width * image.height > 1 << 22:
        image = image.crop((0, 0, 1, 1))
    sys.stdout.buffer.write(struct.pack('<II', *image.size) + (image.tobytes() if all(image.size) else b''))
`;

const OPENCV_READER = `
import struct, sys
import cv2
for file in range(int(sys.argv[2])):
    path = f'{sys.argv[1]}/{file}.bmp'
    start = open(path, 'rb').read(70)
    has_alpha_mask = len(start) == 70 and start[14] >= 56 and start[30] == 3 and any(start[66:])
    try:
        image = cv2.imread(path, cv2.IMREAD_UNCHANGED if has_alpha_mask else cv2.IMREAD_COLOR)
        image = cv2.cvtColor(image, cv2.COLOR_BGRA2RGBA if image.shape[2] == 4 else cv2.COLOR_BGR2RGBA)
    except (cv2.error, AttributeError):
        sys.stdout.buffer.write(bytes(8))
        continue
    if image.size > 1 << 24:
        image = image[:1, :1]
    sys.stdout.buffer.write(struct.pack('<II', image.shape[1], image.shape[0]) + image.tobytes())
`;

const openCvVersion = () =>
  python &&
  spawnSync(python, ['-c', 'import cv2; print(cv2.__version__)'], { encoding: 'utf8' }).stdout.match(
    /\d+\.\d+/,
  )?.[0];

function stbVersion() {
  const input = '#include <stb/stb_image.h>';
  const { stdout } = spawnSync('gcc', ['-M', '-xc', '-'], { input, encoding: 'utf8' });
  const header = stdout?.match(/\S+stb_image\.h/)?.[0];
  return header && readFileSync(header, 'utf8').match(/v(\d+\.\d+)/)[1];
}

const REAL_LOADERS = {
  'stb-image': {
    version: stbVersion,
    start(folder) {
      const program = join(folder, 'reader');
      execFileSync('gcc', ['-xc', '-', '-o', program, '-lm'], { input: STB_READER });
      return (count) => execFileSync(program, [folder, count], { maxBuffer: 2 ** 30 });
    },
  },
  pillow: {
    version: () => python && String(runPython('import PIL; print(PIL.__version__)')).match(/\d+\.\d+/)[0],
    start: (folder) => (count) => runPython(PILLOW_READER, undefined, folder, count),
  },
  opencv: {
    version: openCvVersion,
    start: (folder) => (count) => runPython(OPENCV_READER, undefined, folder, count),
    // It widens 5 and 6 bits with zeros.
    toleranceAt16Bits: 7,
  },
};

function parsePictures(output) {
  const words = new Uint32Array(new Uint8Array(output).buffer);
  const pictures = [];
  for (let at = 0; at < words.length;) {
    const [width, height] = words.subarray(at, (at += 2));
    const pixels = words.subarray(at, (at += width * height));
    pictures.push(pixels.length > 0 ? { width, height, pixels } : undefined);
  }
  return pictures;
}

/**
 * A suite for each real loader, visibly skipped where it is absent or of a version that the rules do not
 * describe. `body` gets the rules for that version, and a function that gives each file's picture,
 * with the tolerance to compare it by.
 */
export function describeRealLoaders(title, body) {
  for (const [id, real] of Object.entries(REAL_LOADERS)) {
    const version = real.version();
    const { name, versions } = findLoader(id);
    describe(`${title}: ${name} ${version ?? ''}`, () => {
      if (!versions.includes(version)) {
        it.skip(`needs ${name} ${versions.join(' or ')}`);
        return;
      }
      let folder, run;
      before(() => (run = real.start((folder = mkdtempSync(join(tmpdir(), 'bmp-loader-'))))));
      after(() => rmSync(folder, { recursive: true }));
      body(findLoader(`${id}@${version}`), (files) => {
        files.forEach((bytes, index) => writeFileSync(join(folder, `${index}.bmp`), bytes));
        const toleranceOf = (bytes) => (bytes[28] === 16 && real.toleranceAt16Bits) || 1;
        return parsePictures(run(String(files.length))).map(
          (picture, index) => picture && { ...picture, tolerance: toleranceOf(files[index]) },
        );
      });
    });
  }
}

/** Readers round differently when they scale a channel to 8 bits. The colour of a clear pixel is free. */
export function looksAlike(a, b, tolerance) {
  if (a >>> 24 === 0 && b >>> 24 === 0) return true;
  return [0, 8, 16, 24].every(
    (shift) => Math.abs(((a >>> shift) & 255) - ((b >>> shift) & 255)) <= tolerance,
  );
}
