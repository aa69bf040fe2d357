// Builds dist/. With arguments, builds only the named parts: cli, extension, web.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { common, root } from './bundle.mjs';
import { noticesFor } from './notices.mjs';

const LIBRARY_FOLDERS = ['src/bmp/decode/libraries', 'src/bmp/write/libraries', 'src/cli/libraries'];
const bundledInputs = new Set();

async function bundle(options) {
  const result = await build({ ...common, minify: true, metafile: true, outdir: 'dist', ...options });
  for (const input of Object.keys(result.metafile.inputs)) bundledInputs.add(input);
  return result;
}

/** On Node each heavy library is a file of its own, read only when a picture needs it. */
const librariesApart = {
  name: 'libraries-apart',
  setup(esbuild) {
    esbuild.onResolve({ filter: /\/libraries\// }, ({ kind, path }) =>
      kind === 'dynamic-import' ? { path: `./libraries/${basename(path)}.js`, external: true } : undefined,
    );
  },
};

/** esbuild would copy VS Code's whole API for each file that imports it, and stall activation. */
const vscodeOnce = {
  name: 'vscode-once',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'once' ? { path, external: true } : { path, namespace: 'once' },
    );
    esbuild.onLoad({ filter: /./, namespace: 'once' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

const forNode = {
  platform: 'node',
  plugins: [librariesApart, vscodeOnce],
  supported: { 'dynamic-import': false },
};

let libraries;
function buildLibraries() {
  const entryPoints = LIBRARY_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  return (libraries ??= bundle({ ...forNode, entryPoints, entryNames: '[name]', outdir: 'dist/libraries' }));
}

/** The webview's script and styles go inside its HTML: fetching them would cost a round trip each. */
let webview;
async function webviewAssets() {
  webview ??= bundle({
    entryPoints: ['webview/main.tsx'],
    format: 'iife',
    loader: { '.svg': 'dataurl' },
    tsconfig: 'webview/tsconfig.json',
    write: false,
  });
  const { outputFiles } = await webview;
  const asset = (name, extension) => {
    const { text } = outputFiles.find(({ path }) => path.endsWith(extension));
    const digest = `sha256-${createHash('sha256').update(text).digest('base64')}`;
    return { [name]: JSON.stringify(text), [`${name}_DIGEST`]: JSON.stringify(digest) };
  };
  return { ...common.define, ...asset('WEBVIEW_SCRIPT', '.js'), ...asset('WEBVIEW_STYLE', '.css') };
}

const PARTS = {
  async cli() {
    await buildLibraries();
    await bundle({
      ...forNode,
      entryPoints: { cli: 'src/cli/main.ts' },
      banner: { js: '#!/usr/bin/env node' },
    });
  },
  async extension() {
    await buildLibraries();
    const entryPoints = { extension: 'src/editor/desktop/main.ts', worker: 'src/editor/desktop/worker.ts' };
    await bundle({ ...forNode, entryPoints, define: await webviewAssets() });
  },
  async web() {
    const entryPoints = { web: 'src/editor/web/main.ts' };
    // Little CMS names "module" on a path that only Node takes.
    await bundle({
      platform: 'browser',
      entryPoints,
      plugins: [vscodeOnce],
      external: ['module'],
      define: await webviewAssets(),
    });
  },
};

const wanted = process.argv.slice(2);
for (const part of wanted.length > 0 ? wanted : Object.keys(PARTS)) await PARTS[part]();
mkdirSync(join(root, 'dist'), { recursive: true });
writeFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), noticesFor(bundledInputs));
