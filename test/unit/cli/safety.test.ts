import assert from 'node:assert/strict';
import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { canMakeLinks, isWindows, itIf, makePipe } from '../../support/platform';
import { assertRefused, FILES, useCli } from './run';

// Each stands in for a system that misbehaves. Its source is sent to the program's process.

function unstableInodes(fs) {
  const { stat } = fs.promises;
  let ino = 1n;
  fs.promises.stat = async (...given) => Object.assign(await stat(...given), { ino: ino++ });
}

function inodesOfZero(fs) {
  const { stat } = fs.promises;
  fs.promises.stat = async (...given) => Object.assign(await stat(...given), { ino: 0n });
}

async function fullDisk(fs) {
  const handle = await fs.promises.open('good.bmp');
  const { writeFile } = Object.getPrototypeOf(handle);
  Object.getPrototypeOf(handle).writeFile = async function (bytes) {
    await writeFile.call(this, bytes.subarray(0, 20));
    throw Object.assign(new Error(), { code: 'ENOSPC', errno: process.platform === 'win32' ? -4055 : -28 });
  };
  await handle.close();
}

/** Windows has no way to send a program Ctrl+C but through its console, so there the event stands in. */
async function interruptBeforeRename(fs) {
  const handle = await fs.promises.open('good.bmp');
  Object.getPrototypeOf(handle).sync = () =>
    new Promise((resolve) => {
      const alive = setInterval(() => undefined, 1000);
      process.once('SIGINT', () => resolve(clearInterval(alive)));
      if (process.platform === 'win32') process.emit('SIGINT', 'SIGINT');
      else process.kill(process.pid, 'SIGINT');
    });
  await handle.close();
}

for (const command of ['convert', 'repair']) {
  describe(`the output of ${command}`, () => {
    const { run, runWith, read, path, newFiles } = useCli();
    const replacing = (prelude, output = 'v4.bmp') =>
      runWith({ prelude }, command, 'good.bmp', output, '--force');
    const assertUntouched = () => assert.deepEqual([read('v4.bmp'), newFiles()], [FILES['v4.bmp'], []]);

    it('replaces a file only with --force', () => {
      assertRefused(run(command, 'good.bmp', 'v4.bmp'), /--force/);
      assertUntouched();
      assert.equal(replacing().status, 0);
      assert.deepEqual(read('v4.bmp'), FILES['good.bmp']);
    });

    it('never replaces the input, under any name', () => {
      linkSync(path('unpadded.bmp'), path('link.bmp'));
      for (const output of ['./unpadded.bmp', 'link.bmp']) {
        assertRefused(run(command, 'unpadded.bmp', output, '--force'), /This is the input/);
      }
      assert.deepEqual(read('unpadded.bmp'), FILES['unpadded.bmp']);
    });

    it('knows the input, and only the input, on a drive whose inode numbers mean nothing', () => {
      for (const prelude of [unstableInodes, inodesOfZero]) {
        assertRefused(replacing(prelude, path('good.bmp')), /This is the input/);
        assert.equal(replacing(prelude).status, 0);
      }
    });

    it('leaves the old file whole, and no other, on a full disk', () => {
      assertRefused(replacing(fullDisk), /v4\.bmp: The file cannot be written: no space left on device/);
      assertUntouched();
    });

    it('leaves the old file whole, and no other, after Ctrl+C', () => {
      const { status, signal } = replacing(interruptBeforeRename);
      assert.deepEqual([status, signal], isWindows ? [130, null] : [null, 'SIGINT']);
      assertUntouched();
    });

    it('refuses a folder', () => {
      mkdirSync(path('folder.bmp'));
      assertRefused(replacing(undefined, 'folder.bmp'), /is a folder/);
    });

    itIf(!isWindows)('refuses a pipe, and a link to one', () => {
      makePipe(path('pipe.bmp'));
      symlinkSync('pipe.bmp', path('link.bmp'));
      for (const output of ['pipe.bmp', 'link.bmp'])
        assertRefused(replacing(undefined, output), /pipe or a device/);
      assert.ok(lstatSync(path('pipe.bmp')).isFIFO() && lstatSync(path('link.bmp')).isSymbolicLink());
    });

    itIf(canMakeLinks())('is written through a link, even one that leads nowhere yet', () => {
      mkdirSync(path('links'));
      for (const name of ['v4.bmp', 'new.bmp']) {
        symlinkSync(`../${name}`, path('links', name), 'file');
        assertRefused(run(command, 'good.bmp', `links/${name}`), /--force/);
        assert.equal(replacing(undefined, `links/${name}`).status, 0);
        assert.deepEqual(read(name), FILES['good.bmp']);
        assert.ok(lstatSync(path('links', name)).isSymbolicLink());
      }
      assert.equal(readdirSync(path('links')).length, 2);
    });

    itIf(canMakeLinks())('knows the input through a link, whatever its inode number', () => {
      symlinkSync('good.bmp', path('link.bmp'), 'file');
      assertRefused(replacing(unstableInodes, 'link.bmp'), /This is the input/);
    });

    itIf(!isWindows)('keeps a private file private', () => {
      chmodSync(path('v4.bmp'), 0o600);
      assert.equal(replacing().status, 0);
      assert.equal(statSync(path('v4.bmp')).mode & 0o777, 0o600);
    });
  });
}
