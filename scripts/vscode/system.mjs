// Finding and running other programs.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The full paths of these programs, wherever they are on PATH. */
export function findAllOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffixes = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => suffixes.map((suffix) => join(folder, name + suffix))))
    .filter((path) => existsSync(path));
}

export const findOnPath = (...names) => findAllOnPath(...names)[0];

/** Runs a program to its end, and throws if it fails. With `stdio: 'pipe'` only a failure shows output. */
export function run(program, args, options = {}) {
  // Windows runs a .cmd file only through its shell, which splits at spaces.
  const shell = program.endsWith('.cmd');
  const quote = (word) => (shell ? `"${word}"` : word);
  const { status, error, stdout, stderr } = spawnSync(quote(program), args.map(quote), {
    stdio: 'inherit',
    maxBuffer: Infinity,
    shell,
    ...options,
  });
  if (status === 0) return;
  const output = [error?.message, stdout, stderr].filter(Boolean).join('\n');
  throw new Error(`This command failed: ${program} ${args.join(' ')}\n${output}`.trim());
}

export const npm = (args, options) => run(findOnPath('npm') ?? 'npm', args, options);

/** Installs what the package.json in `cwd` needs to run, without any install scripts. */
export const npmInstall = (cwd) =>
  npm(['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, stdio: 'pipe' });

/** Installs one package into the `node_modules` of an empty folder. */
export function npmInstallPackage(name, version, folder) {
  const manifest = { private: true, dependencies: { [name]: version } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  npmInstall(folder);
}
