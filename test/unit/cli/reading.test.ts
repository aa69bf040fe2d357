import assert from 'node:assert/strict';
import { FILES, useCli } from './run';

describe('info', () => {
  const { run } = useCli();

  it('shows the fields in columns, with the palette and the loaders', () => {
    const { status, stdout } = run('info', 'indexed.bmp');
    assert.equal(status, 0);
    assert.match(stdout, /^indexed\.bmp: BMP, 4 × 2, 4-bit indexed, 74 bytes\n/);
    assert.match(stdout, /0x000A +bfOffBits +66 +0x42 +Where the pixels start/);
    assert.match(stdout, /#FF0000 +#000000 +#00FF00/);
    assert.match(stdout, /lvgl +refused +biBitCount/);
  });

  it('gives the same as JSON', () => {
    const { width, height, size, loaders } = JSON.parse(run('info', 'good.bmp', '--json').stdout);
    assert.deepEqual([width, height, size], [13, 10, 454]);
    assert.equal(loaders.find(({ id }) => id === 'pillow').outcome, 'loads');
  });

  it('exits with 1, and says why, where there is no picture', () => {
    const { status, stdout } = run('info', 'empty.bmp');
    assert.equal(status, 1);
    assert.match(stdout, /The file is empty/);
  });
});

describe('explain', () => {
  const { run } = useCli();

  it('takes an offset in decimal or hexadecimal', () => {
    assert.match(run('explain', 'good.bmp', '10').stdout, /^bfOffBits, byte 1 of 4\n/);
    const { value, pixels } = JSON.parse(run('explain', 'good.bmp', '0x36', '--json').stdout);
    assert.deepEqual([value, pixels], [0x40, [{ x: 0, y: 9, width: 1, height: 1 }]]);
  });

  it('cannot run for an offset that the file lacks', () => {
    for (const offset of ['454', '-1', 'ten']) assert.equal(run('explain', 'good.bmp', offset).status, 2);
  });
});

describe('check', () => {
  const { run } = useCli();

  it('exits with 0 for a good file and 1 for a broken one', () => {
    const good = run('check', 'good.bmp');
    assert.deepEqual([good.status, good.stdout], [0, 'good.bmp: no problems\n']);
    const { status, stdout } = run('check', 'unpadded.bmp', 'good.bmp');
    assert.equal(status, 1);
    assert.match(stdout, /error +row-padding-missing/);
  });

  it('has an entry for each argument in order, even one that cannot be read', () => {
    const files = ['good.bmp', 'absent.bmp', '.', 'unpadded.bmp', 'good.bmp'];
    const { status, stdout } = run('check', '--json', ...files);
    const reports = JSON.parse(stdout);
    assert.equal(status, 2);
    assert.deepEqual(
      reports.map(({ file }) => file),
      files,
    );
    assert.deepEqual(
      reports.map(({ findings }) => findings[0]?.code),
      [undefined, 'file-unreadable', 'file-unreadable', 'row-padding-missing', undefined],
    );
    assert.match(reports[1].findings[0].message, /no such file/);
    assert.deepEqual(Object.keys(reports[3].findings[0]), [
      'code',
      'severity',
      'offset',
      'length',
      'message',
    ]);
  });

  it("turns loaders' verdicts into findings", () => {
    const { status, stdout } = run(
      'check',
      '--loader',
      'lvgl',
      '--loader',
      'pillow',
      'indexed.bmp',
      '--json',
    );
    assert.equal(status, 1);
    assert.deepEqual(
      JSON.parse(stdout)[0].findings.map(({ code, offset }) => [code, offset]),
      [['loader-refuses', 0x1c]],
    );
    assert.equal(run('check', '--loader', 'unheard-of', 'good.bmp').status, 2);
  });
});

describe('diff', () => {
  const { run, write } = useCli();
  const verdictOn = (...parameters) => {
    const { status, stdout } = run('diff', 'good.bmp', ...parameters, '--json');
    return [JSON.parse(stdout).verdict, status];
  };

  it('has an exit status for each verdict', () => {
    assert.deepEqual(verdictOn('good.bmp'), ['identical', 0]);
    assert.deepEqual(verdictOn('v4.bmp'), ['same-pixels', 1]);
    assert.deepEqual(verdictOn('v4.bmp', '--pixels'), ['same-pixels', 0]);
    assert.deepEqual(verdictOn('indexed.bmp', '--pixels'), ['sizes-differ', 1]);
    assert.deepEqual(verdictOn('empty.bmp'), ['unreadable', 2]);
  });

  it('leads with the verdict, and gives both values and both offsets', () => {
    write('changed.bmp', FILES['v4.bmp'].with(122, 0x50));
    const { status, stdout } = run('diff', 'good.bmp', 'changed.bmp');
    assert.equal(status, 1);
    assert.match(stdout, /^1 pixel of 130 differs/);
    assert.match(stdout, /\(0, 9\) +#000040 at 0x36 +#000050 at 0x7A/);
    assert.match(stdout, /bfOffBits +54 +122/);
  });
});
