import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives each test of the suite an empty folder, outside the project. Call the result for its path. */
export function scratchFolder() {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'bmp-inspector-'))));
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  return () => folder;
}
