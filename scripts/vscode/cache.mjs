// The cache folder, which holds the programs that are installed on first use.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

// Relative to the working folder, as tests bundle this file and move it.
const cache = resolve(process.env.BMP_INSPECTOR_CACHE || '.cache');

const folderOf = (name) => join(cache, `${name}-${process.platform}-${process.arch}`);

export const isCached = (name) => existsSync(folderOf(name));

/**
 * The folder of a program, which `install(folder)` fills unless it is there. The folder gets its
 * name only when it is complete, so an interrupted install is never used.
 */
export function cachedFolder(name, install) {
  const folder = folderOf(name);
  if (existsSync(folder)) return folder;

  console.log(`Installing ${name} into ${cache}. This happens once.`);
  mkdirSync(cache, { recursive: true });
  removeAbandonedInstalls();
  const partial = mkdtempSync(join(cache, `partial-${process.pid}-`));
  try {
    install(partial);
    // Another run that shares the cache may have finished first.
    if (!existsSync(folder)) renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}

function removeAbandonedInstalls() {
  for (const name of readdirSync(cache)) {
    const pid = /^partial-(\d+)-/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(join(cache, name), { recursive: true, force: true });
  }
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}
