import assert from 'node:assert/strict';
import { buildBmp, fromHex, packRows } from '../../support/build';
import { assertRefused, useCli } from './run';

const [RED, GREEN, BLUE, WHITE] = ['FF0000', '00FF00', '0000FF', 'FFFFFF'];

/** Red and green above blue and white. */
const SQUARE = buildBmp({
  width: 2,
  height: 2,
  bits: 24,
  data: packRows(2, 2, 24, (x, row) => parseInt([BLUE, WHITE, RED, GREEN][2 * row + x], 16)),
});

describe('convert, for a display', () => {
  const { run, read, write, newFiles } = useCli();
  beforeEach(() => write('square.bmp', SQUARE));
  const exported = (input, ...options) => {
    assert.equal(run('convert', input, 'a.bin', '-f', ...options).status, 0);
    return Buffer.from(read('a.bin')).toString('hex').toUpperCase();
  };
  const rgb = (...options) => exported('square.bmp', '--format', 'rgb888', ...options);

  it('rotates clockwise', () => {
    assert.equal(rgb('--rotate', '90'), BLUE + RED + WHITE + GREEN);
    assert.equal(rgb('--rotate', '180'), WHITE + BLUE + GREEN + RED);
    assert.equal(rgb('--rotate', '-90'), GREEN + WHITE + RED + BLUE);
  });

  it('inverts, after a threshold', () => {
    assert.equal(rgb('--invert'), '00FFFF' + 'FF00FF' + 'FFFF00' + '000000');
    assert.equal(rgb('--invert', '--threshold', '100'), WHITE + '000000' + WHITE + '000000');
  });

  it('resizes, keeping the proportions where one side is given', () => {
    assert.match(run('convert', 'good.bmp', 'a.png', '--resize', '26x').stdout, /26 × 20/);
  });

  it('blends transparency with a background', () => {
    write('clear.raw', new Uint8Array([9, 9, 9, 0, 1, 2, 3, 255]));
    const options = ['--raw', 'rgba', '--size', '2x1', '--format', 'rgb888', '--background', '#1e90ff'];
    assert.equal(exported('clear.raw', ...options), '1E90FF' + '010203');
  });

  it('writes for a library, and says how to draw the picture', () => {
    const { stdout } = run('convert', 'square.bmp', 'logo.h', '--target', 'Adafruit_GFX');
    assert.match(stdout, /\nTo draw it: .*drawRGBBitmap\(.*logo_image, LOGO_IMAGE_WIDTH/);
    assert.match(Buffer.from(read('logo.h')).toString(), /uint16_t logo_image\[4\] PROGMEM = \{\s+0xF800,/);
  });

  it("starts LVGL's .bin with its header", () => {
    // Magic, LV_COLOR_FORMAT_RGB565, flags, width, height, stride and a reserved word.
    exported('square.bmp', '--target', 'lvgl9');
    assert.deepEqual([...read('a.bin')], fromHex('191200000200020004000000' + '00F8E0071F00FFFF'));
  });

  it('writes nothing where it cannot do as it is asked', () => {
    const refuses = (output, options, message) =>
      assertRefused(run('convert', 'square.bmp', output, ...options.split(' ')), message);
    refuses('a.h', '--target u8g', /Did you mean “u8g2”/);
    refuses('a.h', '--target u8g2 --format rgb565', /has no format “rgb565”/);
    refuses('a.h', '--target lvgl8 --resize 2048x1', /2,047/);
    refuses('a.bmp', '--target u8g2', /--target does not apply/);
    refuses('a.h', '--rotate 45', /90, 180 or 270/);
    refuses('a.h', '--resize big', /--resize.*128x64/);
    assert.deepEqual(newFiles(), ['square.bmp']);
  });
});
