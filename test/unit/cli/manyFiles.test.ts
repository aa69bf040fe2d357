import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { canMakeLinks, itIf } from '../../support/platform';
import { assertRefused, FILES, useCli } from './run';

describe('convert --out-dir', () => {
  const { run, read, write, path, newFiles } = useCli();

  it('converts each file, goes on past one that fails, and counts', () => {
    const { status, stdout, stderr } = run(
      'convert',
      '*.bmp',
      'good.bmp',
      '--out-dir',
      'a/b',
      '--to',
      '.PNG',
    );
    assert.deepEqual(readdirSync(path('a/b')).sort(), ['good.png', 'indexed.png', 'unpadded.png', 'v4.png']);
    assert.match(stderr, /empty\.bmp: The file is empty/);
    assert.match(stdout, /\n\nConverted 4 of 5 files\.\n$/);
    assert.equal(status, 2);
    assert.equal(run('convert', 'a', '--out-dir', 'c', '--to', 'bmp').status, 0);
    assert.deepEqual(read('c/good.bmp'), FILES['good.bmp']);
  });

  it('names each array after its own file', () => {
    run('convert', 'good.bmp', 'v4.bmp', '--out-dir', '.', '--to', 'h');
    for (const name of ['good', 'v4']) assert.ok(Buffer.from(read(`${name}.h`)).includes(`${name}_image[`));
  });

  it('can be run again on a folder that holds its output', () => {
    write('art/a.bmp', FILES['good.bmp']);
    const command = ['convert', 'art', '--out-dir', 'art/out', '--to', 'png'];
    assert.equal(run(...command).status, 0);
    assertRefused(run(...command), /--force/);
    assert.match(run(...command, '--force').stdout, /Converted 1 of 1 file\./);
  });

  it('writes nothing where two inputs would share a name, in any case', () => {
    write('more/GOOD.dib', FILES['v4.bmp']);
    const result = run('convert', 'v4.bmp', 'good.bmp', 'more', '--out-dir', 'out', '--to', 'png', '--force');
    assertRefused(result, /good\.bmp and more.GOOD\.dib would both be written/);
    assert.deepEqual(newFiles(), ['more']);
  });

  it('writes nothing where an output would be an input', () => {
    write('more/a.bmp', FILES['v4.bmp']);
    assertRefused(
      run('convert', 'more', 'v4.bmp', '--out-dir', '.', '--to', 'bmp', '-f'),
      /This is an input/,
    );
    assert.deepEqual([newFiles(), read('v4.bmp')], [['more'], FILES['v4.bmp']]);
  });

  itIf(canMakeLinks())("writes nothing where an output is a link to another file's input", () => {
    mkdirSync(path('out'));
    symlinkSync(path('v4.bmp'), path('out/indexed.bmp'));
    const result = run('convert', 'indexed.bmp', 'v4.bmp', '--out-dir', 'out', '--to', 'bmp', '-f');
    assertRefused(result, /This is an input/);
    assert.deepEqual(read('v4.bmp'), FILES['v4.bmp']);
  });

  it('says what is missing from the command', () => {
    assertRefused(run('convert', 'good.bmp', 'v4.bmp', 'indexed.bmp'), /--out-dir/);
    assertRefused(run('convert', 'good.bmp'), /Name the output/);
    assertRefused(run('convert', 'good.bmp', '--out-dir', 'out'), /needs --to/);
    assertRefused(run('convert', 'good.bmp', '--out-dir', 'out', '--to', 'pgn'), /Did you mean “\.png”/);
    assertRefused(run('convert', 'good.bmp', '--out-dir', 'v4.bmp', '--to', 'png'), /cannot be made/);
    assertRefused(run('convert', 'good.bmp', 'a.bmp', '--to', 'png'), /--to asks for \.png/);
    assert.deepEqual(newFiles(), []);
  });
});
