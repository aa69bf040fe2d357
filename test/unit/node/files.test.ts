import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FileSource } from '../../../src/node/fileSource';
import { isSameFile, writeWhole } from '../../../src/node/writeWhole';
import { task } from '../../support/core';

describe('local files', () => {
  let folder, path;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'bmp-files-'));
    path = join(folder, 'file');
    writeFileSync(path, 'abcdef');
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  it('are read in ranges, clipped at the end', async () => {
    const source = await FileSource.open(path);
    assert.deepEqual([...(await source.read(4, 10))], [101, 102]);
    assert.equal((await source.read(9, 1)).length, 0);
  });

  it('say so when they shrink under a reader', async () => {
    const source = await FileSource.open(path);
    writeFileSync(path, 'a');
    await assert.rejects(source.read(0, 6), /became shorter/);
  });

  it('are left as they were by a write that fails half way', async () => {
    const read = async (offset, length) =>
      offset === 0 ? new Uint8Array(length) : Promise.reject(new Error('gone'));
    await assert.rejects(writeWhole(path, { length: 2 ** 22, read }, task), /gone/);
    assert.equal(readFileSync(path, 'utf8'), 'abcdef');
    assert.deepEqual(readdirSync(folder), ['file']);
  });

  it('are known again through a link', async () => {
    symlinkSync(path, join(folder, 'link'));
    assert.equal(await isSameFile(path, join(folder, 'link')), true);
    assert.equal(await isSameFile(path, join(folder, 'absent')), false);
  });
});
