import assert from 'node:assert/strict';
import { closeSync, constants, openSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describeIf, EXCLUSIVELY, isWindows } from '../../support/platform';
import { assertRefused, FILES, useCli } from './run';

const GOOD = FILES['good.bmp'];

function useTree() {
  const cli = useCli();
  const NAMES = ['a10.bmp', 'a2.bmp', 'deep/er/b.DIB', 'deep/c.bmp', 'notes.txt', '.git/d.bmp', '._a2.bmp'];
  beforeEach(() => NAMES.forEach((name) => cli.write(join('assets', name), GOOD)));
  const filesOf = ({ stdout }) => JSON.parse(stdout).map(({ file }) => file.replaceAll(sep, '/'));
  return { ...cli, filesOf, checked: (...given) => filesOf(cli.run('check', '--json', ...given)) };
}

describe('patterns and folders', () => {
  const { run, runWith, write, path, checked } = useTree();

  it('expands a pattern, in natural order, past hidden files', () => {
    assert.deepEqual(checked('assets/*.bmp'), ['assets/a2.bmp', 'assets/a10.bmp']);
    assert.deepEqual(checked('**/{a?,c}.bmp'), ['assets/a2.bmp', 'assets/deep/c.bmp']);
    assert.deepEqual(checked(path('assets', 'd*', '*.bmp')), [
      path('assets/deep/c.bmp').replaceAll(sep, '/'),
    ]);
  });

  it('searches a folder for bitmaps, to any depth', () => {
    const deep = ['assets/deep/c.bmp', 'assets/deep/er/b.DIB'];
    assert.deepEqual(checked('assets'), ['assets/a2.bmp', 'assets/a10.bmp', ...deep]);
    assert.deepEqual(checked('assets/d*'), deep);
  });

  it('opens a file or folder whose name looks like a pattern', () => {
    for (const name of ['f[1].bmp', 'f1.bmp', 'icons [old]/图 标 (2).bmp']) write(name, GOOD);
    assert.deepEqual(checked('f[1].bmp'), ['f[1].bmp']);
    assert.deepEqual(checked('f[12].bmp'), ['f1.bmp']);
    for (const given of ['icons [old]', 'icons [old]/*(2).bmp']) {
      assert.deepEqual(checked(given), ['icons [old]/图 标 (2).bmp']);
    }
  });

  it('takes no match for an error, and goes on', () => {
    write('texts/a.txt', '');
    const { status, stdout } = run('check', 'assets/*.rle', 'texts', 'good.bmp');
    assert.match(stdout, /matches this pattern[^]*The folder holds no file[^]*good\.bmp: no problems/);
    assert.equal(status, 2);
  });

  it('reports a folder that cannot be listed, and checks the rest', () => {
    const prelude = (fs) => {
      const { readdir } = fs;
      fs.readdir = (folder, options, done) =>
        folder.endsWith('deep') ? done(new Error('no entry')) : readdir(folder, options, done);
    };
    const { status, stdout } = runWith({ prelude }, 'check', 'assets');
    assert.match(stdout, /a10\.bmp: no problems[^]*deep: 1 error\n.*cannot be searched.*no entry/);
    assert.equal(status, 2);
  });

  it('must come to one file where a command reads one', () => {
    assert.equal(run('diff', 'goo*.bmp', 'assets/a?.bmp').status, 0);
    assertRefused(run('explain', 'assets/*.bmp', '0'), /matches 2 files/);
    assertRefused(run('convert', '*.bmp', '*.png'), /matches 5 files.*--out-dir/);
    assertRefused(run('repair', '*.rle', 'a.bmp'), /matches this pattern/);
    assertRefused(run('repair', 'assets', 'a.bmp'), /This is a folder/);
  });

  it('closes with a count where there are many files', () => {
    const { stdout, stderr } = run('check', 'absent.bmp', 'unpadded.bmp', 'assets');
    assert.match(stdout, /\n\nChecked 6 files: 1 unreadable, 1 with errors, 4 with no problems\.\n$/);
    assert.equal(stderr, '');
  });

  it('describes many files, as a list in JSON', () => {
    const { status, stdout } = run('info', 'absent.bmp', 'assets/*.bmp');
    assert.match(stdout, /a2\.bmp: BMP[^]*a10\.bmp: BMP[^]*\nDescribed 2 of 3 files\.\n$/);
    assert.equal(status, 2);
    assert.deepEqual(
      JSON.parse(run('info', 'goo*.bmp', '--json').stdout).map(({ width }) => width),
      [13],
    );
  });
});

describeIf(isWindows)('paths on Windows', () => {
  const { run, runWith, read, write, path, folder, filesOf, checked } = useTree();

  it('takes backslashes, and patterns in any case', () => {
    assert.deepEqual(checked('.\\assets\\*.BMP'), ['assets/a2.bmp', 'assets/a10.bmp']);
    assert.deepEqual(checked('**\\C.bmp'), ['assets/deep/c.bmp']);
    assert.match(run('check', 'assets').stdout, /^assets\\a2\.bmp: no problems/);
  });

  it('takes a drive letter, from another folder or drive', () => {
    const lowered = path('assets').replace(/^./, (letter) => letter.toLowerCase());
    for (const given of [`${lowered}\\*.bmp`, `\\\\?\\${path('assets')}\\*.bmp`]) {
      const result = runWith({ cwd: process.cwd() }, 'check', '--json', given);
      assert.deepEqual([result.status, filesOf(result).length], [0, 2], given);
    }
    const drive = folder().slice(0, 2);
    assert.deepEqual(checked(`${drive}goo*.bmp`), [`${drive}good.bmp`]);
  });

  it('takes a quoted folder that ends in a backslash', () => {
    write('my pictures/a.bmp', GOOD);
    assert.deepEqual(checked('my pictures"'), ['my pictures/a.bmp']);
  });

  it('reads and writes names with spaces and Chinese characters', () => {
    write('我的 图片/图 标.bmp', GOOD);
    const { stdout } = run('convert', path('我的 图片', '图 标.bmp'), '我的 图片\\副 本.bmp');
    assert.match(stdout, /^Wrote 我的 图片\\副 本\.bmp/);
    assert.deepEqual(read('我的 图片/副 本.bmp'), GOOD);
  });

  it('knows the input under another case, and an existing output too', () => {
    for (const output of ['UNPADDED.BMP', path('Unpadded.bmp').toLowerCase()]) {
      assertRefused(run('repair', 'unpadded.bmp', output, '--force'), /This is the input/);
    }
    assertRefused(run('repair', 'unpadded.bmp', 'GOOD.bmp'), /The file exists/);
    assert.deepEqual(read('unpadded.bmp'), FILES['unpadded.bmp']);
  });

  it('says that a file is locked, and goes on to the next', () => {
    const writer = openSync(path('v4.bmp'), constants.O_RDWR | EXCLUSIVELY);
    const { stdout } = run('check', 'v4.bmp', 'good.bmp');
    closeSync(writer);
    assert.match(stdout, /Another program has locked[^]*good\.bmp: no problems/);
  });

  it('refuses a name that would be a stream of the input', () => {
    assertRefused(run('convert', 'good.bmp', 'good.bmp:a.png'), /On Windows a name cannot hold/);
  });
});
