// The esbuild settings that the product, its tests and its benchmarks share.
import { mkdirSync, mkdtempSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

export const common = {
  absWorkingDir: root,
  bundle: true,
  format: 'cjs',
  target: 'es2022',
  loader: { '.wasm': 'binary' },
  // Little CMS makes a path of import.meta.url, to find the WebAssembly that we hand to it instead.
  // Nothing is read there, but on Windows a file URL without a drive throws.
  define: { 'import.meta.url': '"file:///C:/"' },
  logLevel: 'warning',
};

/** Bundles TypeScript programs into a fresh folder under out/, and returns that folder. */
export async function bundleForNode(entryPoints, options = {}) {
  mkdirSync(join(root, 'out'), { recursive: true });
  const outdir = mkdtempSync(join(root, 'out', 'run-'));
  await build({
    ...common,
    platform: 'node',
    entryPoints,
    outdir,
    sourcemap: 'inline',
    external: ['vscode', 'mocha', 'playwright-core', 'axe-core', 'fast-check'],
    ...options,
  });
  return outdir;
}
