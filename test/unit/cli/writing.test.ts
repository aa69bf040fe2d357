import assert from 'node:assert/strict';
import { decodeForeign } from '../../../src/bmp/decode';
import { buildBmp, fromHex, packRows } from '../../support/build';
import { decode } from '../../support/core';
import { assertRefused, FILES, useCli } from './run';

describe('convert', () => {
  const { run, read, write, newFiles } = useCli();

  it('goes to PNG and back without loss', async () => {
    assert.equal(run('convert', 'good.bmp', 'a.PNG').status, 0);
    assert.deepEqual((await decodeForeign(read('a.PNG'))).pixels, (await decode(FILES['good.bmp'])).pixels);
    const { stdout, stderr } = run('convert', 'a.PNG', 'b.bmp');
    assert.deepEqual([stdout, stderr], ['Wrote b.bmp: 13 × 10, rgb24, 454 bytes.\n', '']);
    assert.deepEqual(read('b.bmp'), FILES['good.bmp']);
  });

  it('takes the format, the row order and the resolution', () => {
    run('convert', 'good.bmp', 'a.bmp', '--format', 'indexed4', '--top-down', '--dpi', '300', '--dither');
    const file = Buffer.from(read('a.bmp'));
    assert.deepEqual([file.readInt32LE(22), file.readUInt16LE(28), file.readInt32LE(38)], [-10, 4, 11811]);
  });

  it('writes what a loader takes', () => {
    assert.equal(run('convert', 'indexed.bmp', 'a.bmp', '--loader', 'lvgl').status, 0);
    assert.equal(run('check', 'a.bmp', '--loader', 'lvgl').status, 0);
    assert.equal(
      run('convert', 'indexed.bmp', 'b.bmp', '--loader', 'tft-espi', '--loader', 'pillow').status,
      0,
    );
    assert.equal(run('check', 'b.bmp', '--loader', 'tft-espi').status, 0);
    assert.equal(run('diff', 'a.bmp', 'indexed.bmp', '--pixels').status, 0);
  });

  it("writes bytes and C for a display, under the BMP formats' names too", () => {
    const FIRST_BYTES = { rgb565: '00F8', 'rgb565-be': 'F800', rgb24: 'FF0000', grey8: '4C', mono: '20' };
    for (const [format, bytes] of Object.entries(FIRST_BYTES)) {
      run('convert', 'indexed.bmp', `${format}.bin`, '--format', format);
      assert.deepEqual([...read(`${format}.bin`).subarray(0, bytes.length / 2)], fromHex(bytes));
    }
    run('convert', 'indexed.bmp', 'my logo.h');
    assert.match(Buffer.from(read('my logo.h')).toString(), /my_logo_image\[16\] = \{\s+0x00, 0xF8,/);
  });

  it('takes names in any case and either spelling, and suggests one for a near miss', () => {
    run('convert', 'good.bmp', 'a.bmp', '--format', 'grey8');
    run('convert', 'good.bmp', 'b.bmp', '--format', 'GRAY8', '--loader', 'Pillow');
    assert.deepEqual([read('b.bmp'), read('b.bmp')[28]], [read('a.bmp'), 8]);
    assert.match(run('convert', 'good.bmp', 'a.bin', '--format', 'RGB565_BE').stdout, /rgb565-be/);
    assert.match(run('convert', 'good.bmp', 'b.bin', '--format', 'Mono').stdout, /mono-rows-msb/);
    assertRefused(run('convert', 'good.bmp', 'c.bmp', '--format', 'indxed8'), /Did you mean “indexed8”/);
    assertRefused(run('convert', 'good.bmp', 'c.bmp', '--loader', 'pilow'), /Did you mean “pillow”/);
    assertRefused(run('check', 'good.bmp', '--loader', 'LVLG'), /Did you mean “lvgl”/);
    assert.doesNotMatch(
      run('convert', 'good.bmp', 'c.bmp', '--format', 'constructor').stderr,
      /Did you mean/,
    );
  });

  it('converts a broken file as written, and points to repair', async () => {
    const { status, stderr } = run('convert', 'unpadded.bmp', 'a.png');
    assert.equal(status, 0);
    assert.match(stderr, /as written.*row-padding-missing.*bmp-inspector repair/);
    assert.deepEqual(
      (await decodeForeign(read('a.png'))).pixels,
      (await decode(FILES['unpadded.bmp'])).pixels,
    );
  });

  it('says when transparency is lost', () => {
    const masks = [0xff0000, 0xff00, 0xff, 0xff000000];
    write(
      'clear.bmp',
      buildBmp({ width: 1, height: 1, bits: 32, headerSize: 108, compression: 3, masks, data: [1, 2, 3, 4] }),
    );
    assert.match(run('convert', 'clear.bmp', 'a.bmp', '--format', 'rgb24').stderr, /Transparency is lost/);
  });

  it('writes nothing where it cannot do as it is asked', () => {
    assertRefused(run('convert', 'good.bmp', 'a.gif'), /\.png, \.bmp, \.h, \.bin/);
    assertRefused(run('convert', 'good.bmp', 'a.bmp', '--format', 'constructor'), /mono, indexed4/);
    assertRefused(run('convert', 'good.bmp', 'a.png', '--top-down'), /--top-down does not apply/);
    assertRefused(run('convert', 'good.bmp', 'a.bmp', '--format', 'rle8', '--top-down'), /top-down/);
    assertRefused(run('convert', 'good.bmp', 'a.bmp', '--dpi', '0'), /resolution/);
    assertRefused(run('convert', 'empty.bmp', 'a.png'), /empty\.bmp: The file is empty/);
    assertRefused(run('convert', 'good.bmp', 'absent/a.png'), /a\.png: The file cannot be written/);
    assert.deepEqual(newFiles(), []);
  });
});

describe('repair', () => {
  const { run, read, write, newFiles } = useCli();

  it('writes the picture that was meant, and lists the changes', () => {
    const { status, stdout } = run('repair', 'unpadded.bmp', 'a.bmp');
    assert.equal(status, 0);
    assert.match(stdout, /\nChanges\n {2}\S/);
    assert.deepEqual(read('a.bmp'), FILES['good.bmp']);
  });

  it('says what is lost for good', () => {
    write('cut.bmp', FILES['good.bmp'].subarray(0, 300));
    assert.match(run('repair', 'cut.bmp', 'a.bmp').stdout, /\nLost for good\n {2}\S/);
  });

  it('offers a second reading, and writes it when asked', () => {
    write(
      'two.bmp',
      buildBmp({ width: 8, height: 8, bits: 32, data: packRows(8, 8, 32, (x) => x * 0x20202020) }),
    );
    assert.match(run('repair', 'two.bmp', 'a.bmp').stdout, /--reading 2/);
    assert.equal(run('repair', 'two.bmp', 'b.bmp', '--reading', '2').status, 0);
    assert.notDeepEqual(read('a.bmp'), read('b.bmp'));
    assertRefused(run('repair', 'two.bmp', 'c.bmp', '--reading', '9'), /no reading 9/);
  });

  it('writes a PNG under a PNG’s name, with or without a repair', async () => {
    for (const input of ['unpadded.bmp', 'v4.bmp']) {
      assert.equal(run('repair', input, 'a.PNG', '--force').status, 0);
      assert.deepEqual([...read('a.PNG').subarray(0, 4)], fromHex('89504E47'));
      assert.deepEqual((await decodeForeign(read('a.PNG'))).pixels, (await decode(FILES['good.bmp'])).pixels);
    }
  });

  it('writes a BMP under any other name, and says so where that misleads', () => {
    assert.equal(run('repair', 'unpadded.bmp', 'a.bin').stderr, '');
    assert.match(run('repair', 'unpadded.bmp', 'a.jpg').stderr, /The file is a BMP/);
    assert.deepEqual([read('a.bin'), read('a.jpg')], [FILES['good.bmp'], FILES['good.bmp']]);
  });

  it('copies a file that has nothing to repair', () => {
    assert.match(run('repair', 'v4.bmp', 'a.bmp').stdout, /nothing to repair/);
    assert.deepEqual(read('a.bmp'), FILES['v4.bmp']);
  });

  it('writes nothing where there is no repair', () => {
    const { status, stderr } = run('repair', 'empty.bmp', 'a.bmp');
    assert.deepEqual([status, newFiles()], [1, []]);
    assert.match(stderr, /cannot be repaired/);
  });
});
