// Other projects' test files, which live outside the project.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.BMP_CORPUS;

/** `describe`, or a visibly skipped suite where BMP_CORPUS is unset. */
export function describeWithCorpus(title, body) {
  describe(title, () => (folder ? body() : it.skip('needs BMP_CORPUS')));
}

export const corpusPath = (name) => join(folder, name);
export const corpusBytes = (name) => new Uint8Array(readFileSync(corpusPath(name)));

/** Every bitmap, icon and pointer, by its path within the corpus. */
export const corpusFiles = () =>
  readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /\.(bmp|dib|ico|ptr)$/.test(name))
    .sort();

/** The bitmaps that real projects shipped. `name` is for `corpusBytes`, and `path` is the one in their project. */
export const wildFiles = () =>
  readFileSync(corpusPath('../wild/index.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([file, label, digest, , , path]) => ({ name: `../wild/${file}`, label, digest, path }));
