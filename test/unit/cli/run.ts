// Runs the built program as a process, in a folder of its own.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buildBmp, packRows } from '../../support/build';
import { isWine } from '../../support/platform';
import { scratchFolder } from '../../support/scratch';

export const CLI = resolve('dist/cli.js');

/** Each test file has its own copy of this module, so the mark of a finished build is global. */
function buildOnce() {
  // esbuild does not run under Wine, so the program has been built beforehand.
  if (isWine) return;
  globalThis.builtCli ??= execFileSync(process.execPath, ['scripts/build.mjs', 'cli']);
}

const colourAt = (x, row) => ((x * 19) << 16) | ((row * 23) << 8) | 0x40;
const rgb24 = (more = {}) =>
  buildBmp({ width: 13, height: 10, bits: 24, data: packRows(13, 10, 24, colourAt), ...more });

export const FILES = {
  'good.bmp': rgb24(),
  'v4.bmp': rgb24({ headerSize: 108 }),
  'unpadded.bmp': rgb24({ data: packRows(13, 10, 24, colourAt, 39) }),
  'indexed.bmp': buildBmp({
    width: 4,
    height: 2,
    bits: 4,
    palette: [0xff0000, 0, 0x00ff00],
    data: packRows(4, 2, 4, (x) => x % 3),
  }),
  'empty.bmp': new Uint8Array(),
};

export function assertRefused({ status, stderr }, message) {
  assert.match(stderr, message);
  assert.equal(status, 2);
}

/** Each test of the suite starts with FILES in its folder. */
export function useCli() {
  before(buildOnce);
  const folder = scratchFolder();
  const path = (...names) => join(folder(), ...names);
  const write = (name, bytes) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), bytes);
  };
  beforeEach(() => Object.entries(FILES).forEach(([name, bytes]) => write(name, bytes)));

  /** `prelude` is a function that runs first in the program's process, to stand in for a faulty system. */
  const runWith = ({ prelude, node = [], ...options }, ...parameters) => {
    const preload = prelude
      ? ['--import', `data:text/javascript,${encodeURIComponent(moduleOf(prelude))}`]
      : [];
    return spawnSync(process.execPath, [...node, ...preload, CLI, ...parameters], {
      cwd: folder(),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      // Colour libraries take this as a reason to colour a pipe.
      env: { ...process.env, CI: 'true' },
      ...options,
    });
  };
  return {
    folder,
    path,
    write,
    read: (name) => new Uint8Array(readFileSync(path(name))),
    newFiles: () => readdirSync(folder()).filter((name) => !(name in FILES)),
    run: (...parameters) => runWith({}, ...parameters),
    runWith,
  };
}

const moduleOf = (prelude) => `import fs from 'node:fs'; await (${prelude})(fs);`;
