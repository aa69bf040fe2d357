// node scripts/run.mjs test/accuracy/guessing/speed.ts prints what a gallery for a 1920 × 1080 frame takes in the core.
// The first row also pays for compiling the code.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { bytesSource, repeated } from '../../../src/bmp/base';
import { guessBitmap, guessRaw } from '../../../src/bmp/diagnose';
import { buildBmp, seeded } from '../../support/build';
import { task } from '../../support/core';

const [WIDTH, HEIGHT] = [1920, 1080];

function planeOf(bytesPerPixel) {
  const random = seeded(1);
  const waves = Float32Array.from(
    { length: 4096 },
    (_, at) => 30 * Math.sin(at / 37) + 20 * Math.sin(at / 11.3),
  );
  const bytes = new Uint8Array(WIDTH * HEIGHT * bytesPerPixel);
  for (let y = 0, at = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const level = 120 + waves[x + (y >> 2)] + waves[y + (x >> 3)] + random(5);
      for (let byte = 0; byte < bytesPerPixel; byte++) bytes[at++] = byte === 3 ? 255 : level + 9 * byte;
    }
  }
  return bytes;
}

async function time(title, guess) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const [first] = await guess();
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(cpu)];
  delays.disable();
  console.log(
    `| ${title} | ${wall.toFixed(0)} | ${((user + system) / 1000).toFixed(0)} | ${(delays.max / 1e6).toFixed(0)} | ${first.label} |`,
  );
}

async function main() {
  const [rgb, rgba, grey] = [3, 4, 1].map((bytes) => planeOf(bytes));
  const bitmap = buildBmp({ width: WIDTH, height: HEIGHT, bits: 24, data: rgb });
  console.log('| Input | ms | CPU ms | Longest stall, ms | First guess |\n| --- | --- | --- | --- | --- |');
  await time('RGB888, first run', () => guessRaw(bytesSource(rgb), task));
  await time('BMP, first run', () => guessBitmap(bytesSource(bitmap), task));
  await time('RGB888', () => guessRaw(bytesSource(rgb), task));
  await time('32 bits', () => guessRaw(bytesSource(rgba), task));
  await time('Grey', () => guessRaw(bytesSource(grey), task));
  await time('BMP', () => guessBitmap(bytesSource(bitmap), task));
  await time('600 frames, 3.5 GiB', () => guessRaw(repeated(rgb, 600 * rgb.length), task));
}

void main();
