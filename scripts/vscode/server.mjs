// Runs code-server on loopback with a temporary profile, and leaves nothing behind.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ensureCodeServer } from './install.mjs';
import { addExtension, addLanguage, forceWebWorker, KEEP_OUR_EDITOR, writeSettings } from './profile.mjs';
import { run } from './system.mjs';

/** A signal skips 'exit' listeners unless it is turned into an exit. */
function exitBySignal(signal) {
  process.exit(128 + constants.signals[signal]);
}

// Each test file bundles a copy of this module, and one listener is enough.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  if (!process.listeners(signal).some(({ name }) => name === exitBySignal.name))
    process.on(signal, exitBySignal);
}

function environment(profile) {
  // These would override our options, or hand the job to the VS Code whose terminal we run in.
  const foreign = /^(VSCODE_|CODE_SERVER_|ELECTRON_|(HASHED_)?PASSWORD$|PORT$|LOG_LEVEL$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !foreign.test(name));
  return {
    ...Object.fromEntries(inherited),
    EXTENSIONS_GALLERY: '{}',
    BMP_INSPECTOR_PROFILE: profile,
    XDG_DATA_HOME: join(profile, 'share'),
    TMPDIR: join(profile, 'tmp'),
  };
}

function listeningUrl(child) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (url) resolve(url);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`code-server stopped:\n${log}`)));
    setTimeout(() => reject(new Error(`code-server did not start:\n${log}`)), 60_000).unref();
  });
}

function killGroup(child) {
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/**
 * @param {{ version: string, vsix?: boolean, webWorker?: boolean, extensions?: string[],
 *   settings?: object, workspaceTrust?: boolean, password?: string, locale?: string }} options
 */
export async function startServer(options) {
  const { version, vsix = true, webWorker, extensions = [], settings, workspaceTrust, password } = options;
  const { node, entry } = ensureCodeServer(version);
  const profile = mkdtempSync(join(tmpdir(), 'bmp-vscode-'));
  let child;
  const stop = () => {
    process.off('exit', stop);
    if (child) killGroup(child);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);

  try {
    const config = join(profile, 'config.yaml');
    writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n');
    mkdirSync(join(profile, 'tmp'));
    writeSettings(profile, { ...(vsix && KEEP_OUR_EDITOR), ...settings });
    for (const folder of extensions) addExtension(profile, folder);

    const env = environment(profile);
    const args = [entry, '--config', config];
    args.push('--user-data-dir', join(profile, 'data'), '--extensions-dir', join(profile, 'extensions'));
    if (vsix)
      run(node, [...args, '--install-extension', resolve('bmp-inspector.vsix')], { env, stdio: 'pipe' });
    if (vsix && webWorker) forceWebWorker(profile);

    args.push(
      '--bind-addr',
      '127.0.0.1:0',
      '--disable-telemetry',
      '--disable-update-check',
      '--disable-proxy',
    );
    if (options.locale) {
      // Only now, since installing an extension rewrites the list of language packs.
      addLanguage(profile, options.locale);
      args.push('--locale', options.locale);
    }
    if (!workspaceTrust) args.push('--disable-workspace-trust');
    // In a process group of its own, so that one signal also ends its extension hosts and watchers.
    child = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    return { url: await listeningUrl(child), profile, stop };
  } catch (error) {
    stop();
    throw error;
  }
}
