import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { encode as encodePng } from 'fast-png';
import { buildBmp, packRows } from '../../support/build';
import { corpusPath, describeWithCorpus } from '../../support/corpus';
import { linearProfile } from '../../support/icc';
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

  it("takes the editor's spellings, and reads digits alone as decimal", () => {
    const offsetOf = (text) => JSON.parse(run('explain', 'good.bmp', text, '--json').stdout).offset;
    assert.deepEqual(['000Ah', '3A', '36H', '00000054'].map(offsetOf), [10, 58, 54, 54]);
    assert.match(run('explain', 'good.bmp', '00000054').stderr, /read as decimal.*0x54/);
  });

  it('cannot run for an offset that the file lacks', () => {
    for (const offset of ['454', '-1', 'ten']) assert.equal(run('explain', 'good.bmp', offset).status, 2);
  });
});

describe('check', () => {
  const { run, write } = useCli();

  it('exits with 0 for a good file and 1 for a broken one', () => {
    const good = run('check', 'good.bmp');
    assert.deepEqual([good.status, good.stdout], [0, 'good.bmp: no problems\n']);
    const { status, stdout } = run('check', 'unpadded.bmp', 'good.bmp');
    assert.equal(status, 1);
    assert.match(stdout, /error +row-padding-missing/);
  });

  it('has an entry for each argument in order, even one that cannot be read', () => {
    const files = ['good.bmp', 'absent.bmp', '*.dib', 'unpadded.bmp', 'good.bmp'];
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

  it('folds a consequence under its cause', () => {
    // biBitCount counts bytes, and so the palette is missing too.
    const data = packRows(52, 40, 8, (x, row) => x + 2 * row);
    write('bytes.bmp', buildBmp({ width: 52, height: 40, bits: 1, data }));
    assert.match(
      run('check', 'bytes.bmp').stdout,
      /error {2}bit-count-wrong .*\n.*error {2}└ palette-missing/,
    );
    const [root, consequence] = JSON.parse(run('check', 'bytes.bmp', '--json').stdout)[0].findings;
    assert.deepEqual([root.cause, consequence.cause], [undefined, 'bit-count-wrong']);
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

  it('compares the pixels with those of a PNG, on either side', () => {
    // The palette of indexed.bmp is red, black and green.
    const row = (green) => [255, 0, 0, 0, 0, 0, 0, green, 0, 255, 0, 0];
    const png = (green) =>
      encodePng({ width: 4, height: 2, channels: 3, data: Uint8Array.from([...row(255), ...row(green)]) });
    write('same.png', png(255));
    write('near.png', png(252));
    write('cut.png', png(255).subarray(0, 40));
    const statusOf = (...parameters) => run('diff', 'indexed.bmp', ...parameters).status;
    assert.deepEqual(
      [statusOf('same.png', '--pixels'), statusOf('same.png'), statusOf('cut.png')],
      [0, 1, 2],
    );
    assert.deepEqual(
      ['2', '3'].map((levels) => statusOf('near.png', '--tolerance', levels)),
      [1, 0],
    );
    const { differingPixels, largestDifference, fields } = JSON.parse(
      run('diff', 'near.png', 'indexed.bmp', '--json').stdout,
    );
    assert.deepEqual([differingPixels, fields], [1, []]);
    assert.deepEqual(largestDifference, {
      amount: 3,
      x: 2,
      y: 1,
      a: { colour: '#00FC00', offset: null },
      b: { colour: '#00FF00', offset: 67 },
    });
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

describe('a colour profile', () => {
  const { run, runWith, read, write } = useCli();
  /** One pixel, whose red is 128 in linear light: 188 in sRGB. */
  const withProfile = (profile) =>
    buildBmp({
      width: 1,
      height: 1,
      bits: 24,
      headerSize: 124,
      colourSpace: 'DEBM',
      profile,
      data: [0, 0, 128, 0],
    });
  const CONVERT = ['convert', 'a.bmp', 'a.bin', '--format', 'rgb888'];

  it('is applied', () => {
    write('a.bmp', withProfile(linearProfile()));
    assert.equal(run(...CONVERT).stderr, '');
    assert.deepEqual([...read('a.bin')], [188, 0, 0]);
  });

  it('is said to be left out where Little CMS cannot use it', () => {
    write('a.bmp', withProfile(linearProfile().fill(0, 128)));
    assert.match(run(...CONVERT).stderr, /a\.bmp: The colour profile is not applied/);
    assert.deepEqual([...read('a.bin')], [128, 0, 0]);
    assert.match(run('diff', 'a.bmp', 'good.bmp').stderr, /not applied/);
    assert.match(run('explain', 'a.bmp', '138').stderr, /not applied/);
  });

  it('is said to be left out, with the cause, where Little CMS cannot start', () => {
    write('a.bmp', withProfile(linearProfile()));
    const { status, stderr } = runWith({ prelude: () => delete globalThis.WebAssembly }, ...CONVERT);
    assert.match(stderr, /not applied.*Little CMS failed.*(wasm|WebAssembly)/);
    assert.equal(status, 0);
  });
});

describeWithCorpus("diff, on BMP Suite's files", () => {
  const { run, write } = useCli();

  it('finds that a profile swaps two channels back', () => {
    const [swapped, plain] = ['q/rgb24prof2.bmp', 'g/rgb24.bmp'].map((name) =>
      corpusPath(`bmpsuite/${name}`),
    );
    // Its curve is a plain gamma of 2.2, which in the shadows lies up to 9 levels from sRGB's.
    assert.equal(run('diff', swapped, plain, '--tolerance', '9').status, 0);
  });

  it('finds a BMP equal to the JPEG that it embeds, and near the picture that this was made from', () => {
    const embedding = corpusPath('bmpsuite/q/rgb24jpeg.bmp');
    const bytes = readFileSync(embedding);
    write('a.jpg', bytes.subarray(bytes.readUInt32LE(10)));
    assert.equal(run('diff', embedding, 'a.jpg', '--pixels').status, 0);
    const { status, stdout } = run('diff', corpusPath('bmpsuite/g/rgb24.bmp'), 'a.jpg');
    assert.match(stdout, /pixels of 8,128 differ[^]*--tolerance/);
    assert.equal(status, 1);
  });
});
