import assert from 'node:assert/strict';
import fs, {
  closeSync,
  constants,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { mock } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { bytesSource, Task } from '../../../src/bmp/base';
import { BLOCKING, ON_ANOTHER_THREAD } from '../../../src/node/fileCalls';
import { FileSource } from '../../../src/node/fileSource';
import { untilUnlocked } from '../../../src/node/locks';
import { isSameFile } from '../../../src/node/sameFile';
import { objectionOfWindows } from '../../../src/node/windowsNames';
import { writeWhole } from '../../../src/node/writeWhole';
import { task } from '../../support/core';
import { describeIf, EXCLUSIVELY, isWindows } from '../../support/platform';
import { scratchFolder } from '../../support/scratch';

const NEW = bytesSource(new TextEncoder().encode('new'));

const failure = (code) => Promise.reject(Object.assign(new Error(code), { code }));
const textOf = async (source) => new TextDecoder().decode(await source.read(0, source.length));

async function until(holds) {
  while (!holds()) await sleep(10);
}

/** Each test starts with a file that holds "abcdef". */
function useFile() {
  const folder = scratchFolder();
  const path = () => join(folder(), 'file 图');
  beforeEach(() => writeFileSync(path(), 'abcdef'));
  afterEach(() => mock.restoreAll());
  const assertHolds = (text) =>
    assert.deepEqual([readFileSync(path(), 'utf8'), readdirSync(folder())], [text, ['file 图']]);
  return { folder, path, assertHolds };
}

/** The handles that are opened from now on, each passed to `change` first. */
function watchHandles(change = (handle) => handle) {
  const { open } = fs.promises;
  const handles = [];
  mock.method(fs.promises, 'open', async (...given) => {
    handles.push(await open(...given));
    change(handles.at(-1));
    return handles.at(-1);
  });
  return handles;
}

describe('reading a local file', () => {
  const { path } = useFile();

  for (const [manner, calls] of Object.entries({
    blocking: BLOCKING,
    'on another thread': ON_ANOTHER_THREAD,
  })) {
    it(`goes by ranges, clipped at the end, ${manner}`, async () => {
      const source = await FileSource.open(path(), { calls });
      assert.deepEqual([...(await source.read(4, 10))], [101, 102]);
      assert.equal((await source.read(9, 1)).length, 0);
      await source.close();
    });

    it(`says so when the file shrinks, ${manner}`, async () => {
      const source = await FileSource.open(path(), { calls });
      writeFileSync(path(), 'a');
      await assert.rejects(source.read(0, 6), /became shorter/);
      await source.close();
    });

    it(`fills only the start of a longer scratch buffer, ${manner}`, async () => {
      const source = await FileSource.open(path(), { calls });
      const scratch = new Uint8Array(4);
      assert.deepEqual([...(await source.read(1, 2, scratch))], [98, 99]);
      assert.deepEqual([...scratch], [98, 99, 0, 0]);
      await source.close();
    });
  }

  it('holds no handle when idle, whether or not it has read', async () => {
    const handles = watchHandles();
    const source = await FileSource.open(path());
    await until(() => handles[0].fd === -1);
    assert.equal(await textOf(source), 'abcdef');
    await until(() => handles[1].fd === -1);
  });

  it('tells the next reader of a failure to close', async () => {
    let hasFailed = false;
    watchHandles((handle) => {
      const { close } = handle;
      handle.close = () => close().then(() => failure('EIO').finally(() => (hasFailed = true)));
    });
    const source = await FileSource.open(path());
    await until(() => hasFailed);
    await assert.rejects(textOf(source), /EIO/);
  });

  it('tries a locked file again, and takes its length afterwards', async () => {
    mock.method(fs.promises, 'open').mock.mockImplementationOnce(() => {
      writeFileSync(path(), 'abcdefgh');
      return failure('EBUSY');
    });
    const source = await FileSource.open(path());
    assert.equal(await textOf(source), 'abcdefgh');
    await source.close();
  });
});

describe('writing a local file', () => {
  const { path, assertHolds } = useFile();

  it('leaves it as it was after a failure half way', async () => {
    const read = async (offset, length) => (offset === 0 ? new Uint8Array(length) : failure('gone'));
    await assert.rejects(writeWhole(path(), { length: 2 ** 22, read }, task), /gone/);
    assertHolds('abcdef');
  });

  it('leaves it as it was when cancelled or refused at the last moment', async () => {
    const late = new Task();
    await assert.rejects(
      writeWhole(path(), NEW, late, async () => late.cancel()),
      /Cancelled/,
    );
    await assert.rejects(
      writeWhole(path(), NEW, task, () => failure('appeared')),
      /appeared/,
    );
    assertHolds('abcdef');
  });

  it('takes content of unknown length', async () => {
    async function* pieces() {
      yield* [Buffer.from('ne'), Buffer.from('w')];
    }
    assert.equal(await writeWhole(path(), pieces(), task), 3);
    assertHolds('new');
  });

  it('syncs before it renames, and renames again while the file is busy', async () => {
    const steps = [];
    const { rename } = fs.promises;
    watchHandles((handle) => (handle.sync = async () => steps.push('sync')));
    mock.method(fs.promises, 'rename', (...given) =>
      steps.push('rename') < 4 ? failure('EBUSY') : rename(...given),
    );
    await writeWhole(path(), NEW, task);
    assert.deepEqual(steps, ['sync', 'rename', 'rename', 'rename']);
    assertHolds('new');
  });

  it('fails where the sync fails, but not on a drive that has none', async () => {
    const codes = ['EIO', 'EINVAL'];
    watchHandles((handle) => (handle.sync = () => failure(codes.shift())));
    await assert.rejects(writeWhole(path(), NEW, task), /EIO/);
    assertHolds('abcdef');
    await writeWhole(path(), NEW, task);
    assertHolds('new');
  });
});

describe('two paths', () => {
  const { folder, path } = useFile();

  it('are not one file where either is absent', async () => {
    assert.equal(await isSameFile(path(), join(folder(), 'absent')), false);
  });

  it('that differ in case are one file just where the drive says so', async () => {
    const other = join(folder(), 'FILE 图');
    const ignoresCase = existsSync(other);
    writeFileSync(other, 'abcdef');
    assert.equal(await isSameFile(path(), other), ignoresCase);
  });

  it('that differ in case are one file on a memory card, which neither folds them nor keeps inodes', async () => {
    let ino = 1n;
    mock.method(fs.promises, 'stat', async () => ({ dev: 1n, ino: ino++ }));
    mock.method(fs.promises, 'realpath', async (given) => given);
    assert.equal(await isSameFile(path(), join(folder(), 'FILE 图')), true);
  });
});

describe('a name for Windows', () => {
  it("is refused where it is a device's, or could not be deleted again", () => {
    for (const name of ['NUL', 'a\\con.bmp', 'com1 .h', '*.png', 'C:\\a.bmp:b', 'a.bmp.', 'a.bmp ']) {
      assert.match(objectionOfWindows(name), /^On Windows/, name);
    }
    for (const name of [
      'console.bmp',
      'C:a.bmp',
      'D:\\aux files\\图 标.bmp',
      '\\\\?\\C:\\a.bmp',
      '..\\a.b.h',
    ]) {
      assert.equal(objectionOfWindows(name), undefined, name);
    }
  });
});

describeIf(isWindows)('a file that another program has to itself', () => {
  const { path, assertHolds } = useFile();
  const lock = () => openSync(path(), constants.O_RDWR | EXCLUSIVELY);

  it('is read once that program has written and closed it', async () => {
    const writer = lock();
    const opening = FileSource.open(path());
    await sleep(100);
    writeSync(writer, 'gh', 6);
    closeSync(writer);
    const source = await opening;
    assert.equal(await textOf(source), 'abcdefgh');
    await source.close();
  });

  it('is said to be locked after a while, and the end of the lock is seen', async () => {
    const writer = lock();
    let unlocked;
    await assert.rejects(
      FileSource.open(path(), { onLocked: () => (unlocked = untilUnlocked(path()).then(() => 'unlocked')) }),
      /Another program has locked/,
    );
    assert.equal(await Promise.race([unlocked, sleep(700, 'locked')]), 'locked');
    closeSync(writer);
    assert.equal(await unlocked, 'unlocked');
  });

  it('is replaced once that program closes it', async () => {
    const reader = lock();
    const writing = writeWhole(path(), NEW, task);
    await sleep(200);
    closeSync(reader);
    await writing;
    assertHolds('new');
  });

  it('is left whole where that program keeps it', async () => {
    const reader = lock();
    await assert.rejects(writeWhole(path(), NEW, task), /in use by another program/);
    closeSync(reader);
    assertHolds('abcdef');
  });

  it('can be had as soon as our own reader is idle', async () => {
    const source = await FileSource.open(path());
    await textOf(source);
    while (await fs.promises.open(path(), EXCLUSIVELY).then((handle) => handle.close(), Boolean))
      await sleep(10);
    assert.equal(await textOf(source), 'abcdef');
    await source.close();
  });
});
