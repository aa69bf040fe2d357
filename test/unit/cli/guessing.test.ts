import assert from 'node:assert/strict';
import { buildBmp, fromHex, packRows } from '../../support/build';
import { assertRefused, FILES, useCli } from './run';

const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
const arrayOf = (name, bytes) => `const uint8_t ${name}[] = {${[...bytes].join(', ')}};\n`;

/** A lopsided picture with edges and slopes, as red, green and blue. */
const sceneAt = (x, y) =>
  (x - 15) ** 2 + (y - 12) ** 2 < 80 ? [240, 200, 30] : [2 * y, 40 + 3 * x, 220 - y];
const SCENE = { width: 48, height: 32 };
const SCENE_RGB = Uint8Array.from(
  Array.from({ length: SCENE.width * SCENE.height }, (_, at) =>
    sceneAt(at % SCENE.width, Math.floor(at / SCENE.width)),
  ).flat(),
);

function useConverter() {
  const cli = useCli();
  /** The picture in `format`, as hex, and what was said about it. */
  const converted = (input, format, ...options) => {
    const { status, stderr } = cli.run('convert', input, 'out.bin', '-f', '--format', format, ...options);
    assert.equal(status, 0, stderr);
    return { hex: hexOf(cli.read('out.bin')), stderr };
  };
  return { ...cli, converted };
}

describe('convert --raw', () => {
  const { run, write, newFiles, converted } = useConverter();
  beforeEach(() => write('dump', Uint8Array.from(fromHex('0102030405060708090a0b0c'))));
  const grey = (options) => converted('dump', 'grey8', '--raw', 'GRAY8', ...options.split(' '));

  it('takes a size, a stride, an offset and a direction', () => {
    assert.deepEqual(grey('--size 4x3'), { hex: '0102030405060708090a0b0c', stderr: '' });
    assert.equal(grey('--size 2x2 --stride 5 --offset 2h').hex, '03040809');
    assert.equal(grey('--size 4x3 --flip').hex, '090a0b0c0506070801020304');
    assert.equal(grey('--size 4x3 --transpose').hex, '01050902060a03070b04080c');
  });

  it('takes one frame of many, and says that there are more', () => {
    assert.match(grey('--size 2x2').stderr, /first of 3 frames/);
    assert.deepEqual(grey('--size 2x2 --frame 3'), { hex: '090a0b0c', stderr: '' });
  });

  it('says by how many bytes a layout does not fit, and writes what there is', () => {
    const { hex, stderr } = grey('--size 5x3');
    assert.match(stderr, /3 bytes short/);
    assert.ok(hex.startsWith('0102030405060708090a0b0c'));
    assert.match(grey('--size 5x2').stderr, /leaves 2 bytes over/);
  });

  it('guesses what is not given, and says so', () => {
    write('scene', SCENE_RGB);
    const { hex, stderr } = converted('scene', 'rgb888', '--raw', 'rgb24');
    assert.match(stderr, /is a guess: --raw rgb888 --size 48x32\./);
    assert.equal(hex, hexOf(SCENE_RGB));
  });

  it('writes nothing where the options make no sense', () => {
    const refuses = (input, options, message) =>
      assertRefused(run('convert', input, 'a.png', ...options), message);
    refuses('dump', [], /bmp-inspector guess/);
    refuses('dump', ['--raw', 'rgb566-le'], /Did you mean “rgb565-le”/);
    refuses('dump', ['--raw', 'grey8', '--size', '0x4'], /such as 320x240/);
    refuses('dump', ['--raw', 'grey8', '--size', '4x3', '--stride', '3'], /1 byte too short/);
    refuses('dump', ['--raw', 'grey8', '--size', '4x3', '--frame', '2'], /ends after 12 bytes/);
    refuses('dump', ['--raw', 'grey8', '--size', '99999x99999'], /far more than 12 bytes/);
    refuses(
      'dump',
      ['--raw', 'grey8', '--size', '4x3', '--swap-red-blue'],
      /--swap-red-blue applies to a BMP/,
    );
    refuses('good.bmp', ['--frame', '2'], /Add --raw/);
    refuses('good.bmp', ['--byte-order', 'RRB'], /each once/);
    assert.deepEqual(newFiles(), ['dump']);
    run('convert', 'good.bmp', 'good.png');
    refuses('good.png', ['--flip'], /this is a PNG/);
  });
});

describe('convert --array', () => {
  const { run, read, write, converted } = useConverter();

  it('reads the array that is named, and lists them where there is no such one', () => {
    write('a.h', arrayOf('small', [1, 2, 3, 4, 5, 6]) + arrayOf('large', Array(64).fill(9)));
    const layout = ['--raw', 'grey8', '--size', '3x2'];
    assert.equal(converted('a.h', 'grey8', '--array', 'small', ...layout).hex, '010203040506');
    assertRefused(run('convert', 'a.h', 'a.png', '--array', 'tiny'), /small, large/);
  });

  it('opens a whole file that an array holds', () => {
    write('a.c', arrayOf('logo', FILES['good.bmp']));
    assert.equal(run('convert', 'a.c', 'a.bmp', '--array', 'logo').stderr, '');
    assert.deepEqual(read('a.bmp'), FILES['good.bmp']);
  });
});

describe('guess', () => {
  const { run, write, converted } = useConverter();

  function assertSceneIsOffered(file) {
    const guesses = JSON.parse(run('guess', file, '--json').stdout);
    assert.deepEqual(Object.keys(guesses[0]), ['label', 'options']);
    const pictures = guesses.map(({ options }) => converted(file, 'rgb888', ...options).hex);
    assert.ok(pictures.includes(hexOf(SCENE_RGB)));
    assert.equal(guesses.length, 8);
  }

  it("gives options with which convert writes a dump's picture", () => {
    write('dump', SCENE_RGB);
    assertSceneIsOffered('dump');
  });

  it("does so for an array's", () => {
    write('scene.h', arrayOf('scene', SCENE_RGB));
    assertSceneIsOffered('scene.h');
  });

  it('does so for a BMP that was written top row first, with red first', () => {
    const data = packRows(SCENE.width, SCENE.height, 24, (x, row) =>
      sceneAt(x, row).reduceRight((word, level) => (word << 8) | level),
    );
    write('naive.bmp', buildBmp({ ...SCENE, bits: 24, data }));
    assertSceneIsOffered('naive.bmp');
  });

  it('lists as many as are asked for, and a command to try', () => {
    write('my dump', SCENE_RGB);
    const { stdout } = run('guess', 'my dump', '--count', '2');
    assert.match(
      stdout,
      /^ {2}1 .*--raw .*\n {2}2 .*\n\n.*: bmp-inspector convert "my dump" guess\.png --raw /,
    );
  });

  it('refuses an empty file', () => {
    assertRefused(run('guess', 'empty.bmp'), /empty\.bmp: The file is empty/);
  });
});
