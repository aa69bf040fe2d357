// Installs code-server, which is real VS Code served to a browser, from npm into the cache folder.
import { join } from 'node:path';
import { cachedFolder } from './cache.mjs';
import { ensureNode, lackOfNode } from './node.mjs';
import { npm, npmInstall, npmInstallPackage } from './system.mjs';

/** Keep `oldest` in step with `engines.vscode`. Each release runs on one major version of Node. */
export const VERSIONS = {
  oldest: { codeServer: '4.100.3', node: 20, buildsArgon2: true },
  current: { codeServer: '4.139.1', node: 24, buildsArgon2: false },
};

/** Why this machine cannot run a version, if it cannot. */
export function obstacleTo(version) {
  if (!Object.hasOwn(VERSIONS, version)) {
    throw new Error(`There is no version "${version}". Choose ${Object.keys(VERSIONS).join(' or ')}.`);
  }
  if (!['linux', 'darwin'].includes(process.platform) || !['x64', 'arm64'].includes(process.arch)) {
    return 'It needs Linux, macOS or WSL, on x64 or arm64.';
  }
  return lackOfNode(VERSIONS[version].node);
}

/** Installs a version unless it is there, and returns its Node binary and entry script. */
export function ensureCodeServer(version) {
  const obstacle = obstacleTo(version);
  if (obstacle) throw new Error(`The ${version} code-server cannot run. ${obstacle}`);
  const release = VERSIONS[version];
  const node = ensureNode(release.node);
  const folder = cachedFolder(`code-server-${release.codeServer}`, (empty) => install(release, empty));
  return { node, entry: join(folder, 'node_modules/code-server/out/node/entry.js') };
}

function install({ codeServer, buildsArgon2 }, folder) {
  // The install scripts download from outside npm and build native modules that we do not need.
  npmInstallPackage('code-server', codeServer, folder);
  const vscode = join(folder, 'node_modules/code-server/lib/vscode');
  for (const cwd of [vscode, join(vscode, 'extensions')]) npmInstall(cwd);
  if (buildsArgon2) {
    // Needs python3, make and a C++ compiler. npm 11 gates install scripts, but not one run by name.
    const cwd = join(folder, 'node_modules/argon2');
    npm(['run', 'install', '--', '--build-from-source'], { cwd, stdio: 'pipe' });
  }
}
