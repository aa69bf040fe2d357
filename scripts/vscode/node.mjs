// Finds the major version of Node that a program needs, or installs conda-forge's build of it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { cachedFolder, isCached } from './cache.mjs';
import { findAllOnPath, findOnPath, run } from './system.mjs';

const conda = () => findOnPath('micromamba', 'mamba', 'conda');

const majorOf = (node) => Number(/^v(\d+)/.exec(spawnSync(node, ['--version']).stdout ?? '')?.[1]);

const installedNode = (major) =>
  Number.parseInt(process.versions.node) === major
    ? process.execPath
    : findAllOnPath('node').find((node) => majorOf(node) === major);

/** Why `ensureNode` would fail, if it would. */
export function lackOfNode(major) {
  if (conda() || isCached(`node-${major}`) || installedNode(major)) return undefined;
  return `It needs Node ${major}. Put that on PATH, or micromamba, mamba or conda to install it with.`;
}

function installFromCondaForge(major, prefix, env) {
  const program = conda();
  if (!program)
    throw new Error(`Node ${major} comes from conda-forge. Put micromamba, mamba or conda on PATH.`);
  const args = ['create', '--yes', '--prefix', prefix, '--override-channels', '--channel', 'conda-forge'];
  run(program, [...args, `nodejs=${major}`], { stdio: 'pipe', env: { ...process.env, ...env } });
}

/** The path of a Node executable of this major version. */
export function ensureNode(major) {
  const install = (folder) => installFromCondaForge(major, join(folder, 'node'));
  return installedNode(major) ?? join(cachedFolder(`node-${major}`, install), 'node/bin/node');
}

/** The path of a node.exe, for Wine. */
export function ensureWindowsNode(major) {
  const install = (folder) => installFromCondaForge(major, join(folder, 'node'), { CONDA_SUBDIR: 'win-64' });
  return join(cachedFolder(`windows-node-${major}`, install), 'node/node.exe');
}
