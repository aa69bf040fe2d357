import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from '../bundle.mjs';

/** Every *.test.ts under test/SUITE, or those whose path contains one of the filters. */
export function testFiles(suite, filters = []) {
  const folder = join(root, 'test', suite);
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.test.ts'))
    .filter(
      (name) => filters.length === 0 || filters.some((part) => name.replaceAll(sep, '/').includes(part)),
    )
    .sort()
    .map((name) => join(folder, name));
}
