// Finds Chromium, or installs it.
import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { findOnPath, npm, run } from './system.mjs';

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const find = () =>
  findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
  [MAC_CHROME, chromium.executablePath()].find((path) => existsSync(path));

function installWithApt() {
  if (!findOnPath('apt-get')) return;
  const apt = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'];
  const [program, ...args] = process.getuid() === 0 ? apt : ['sudo', '-n', ...apt];
  run(program, [...args, 'update']);
  run(program, [...args, 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']);
}

const installWithPlaywright = () =>
  npm(['exec', '--', 'playwright-core', 'install', 'chromium', '--no-shell']);

/** The path of a Chromium executable. */
export function ensureChromium() {
  const chosen = process.env.BMP_INSPECTOR_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`BMP_INSPECTOR_CHROMIUM names no file: ${chosen}`);
  if (chosen) return chosen;

  for (const install of [installWithApt, installWithPlaywright]) {
    if (find()) break;
    console.log('Chromium was not found. Trying to install it.');
    try {
      install();
    } catch (error) {
      console.error(error.message);
    }
  }
  const found = find();
  if (found) return found;
  throw new Error('Install Chromium or Chrome, and put it on PATH or set BMP_INSPECTOR_CHROMIUM to it.');
}
