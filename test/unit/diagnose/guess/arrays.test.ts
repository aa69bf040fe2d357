import assert from 'node:assert/strict';
import { bytesSource } from '../../../../src/bmp/base';
import { guessFile } from '../../../../src/bmp/diagnose';
import { dumpOf } from '../../../accuracy/guessing/dumps';
import { buildBmp, seeded } from '../../../support/build';
import { task } from '../../../support/core';
import { landscape } from './landscape';

const firstGuess = async (text, fileName = 'a.c') =>
  (await guessFile(bytesSource(Buffer.from(text)), fileName, task))[0];
const listed = (values) => Array.from(values, (value, at) => `${at % 16 === 0 ? '\n' : ''}${value}`).join();

/** Noise says nothing of its layout, so the text has to. */
function noise(length) {
  const random = seeded(length);
  return listed(Array.from({ length }, () => random(256)));
}

const HINTS = {
  'XBM defines': [
    `#define a_width 21\n#define a_height 10\nchar a_bits[] = {${noise(30)}};`,
    'mono-rows-lsb --size 21x10',
  ],
  'the defines of its own name': [
    `#define B_W 8\n#define B_H 15\n#define A_W 12\n#define A_H 10\n#define C_W 15\n#define C_H 8\nchar a[] = {${noise(120)}};`,
    '--size 12x10',
  ],
  'the comment above': [
    `// 'b', 22x10px\nchar b[] = {1,2,3,4,5};\n// 'a', 10x22px\nchar a[] = {${noise(440)}};`,
    '--size 10x22',
  ],
  'a width alone': [`#define BMPWIDTH 19\nchar a[] = {${noise(3 * 23)}};`, '--size 19x23'],
  'its name': [`char logo_13x11_rgb332[] = {${noise(143)}};`, 'rgb332 --size 13x11'],
  'an Image2Lcd header': [
    `char a[] = {0x10,0x10,0,7,0,9,1,0x1b,${noise(126)}};`,
    'rgb565-be --size 7x9 --offset 8',
  ],
  'an Image2Lcd header in a comment': [
    `char a[] = { /* 0X00,0X10,0X07,0X00,0X09,0X00,0X01,0X1B, */\n${noise(126)}};`,
    'rgb565-le --size 7x9',
  ],
  'an Arduboy size': [`char a[] = {11, 16, ${noise(22)}};`, 'mono-pages-lsb --size 11x16 --offset 2'],
  'a GIMP structure': [
    `struct {int w;} a = { 9, 7, 3, "${noise(189).replace(/\s*(\d+),?/g, (_, byte) => `\\${Number(byte).toString(8)}`)}" };`,
    'rgb888 --size 9x7',
  ],
  'a tImage': [`char a[] = {${noise(63)}};\nconst tImage b = { a, 21, 21, 8 };`, '--size 21x21'],
  'an LVGL 9 descriptor': [
    `char a[] = {${noise(140)}};\nlv_image_dsc_t b = { .header.cf = LV_COLOR_FORMAT_RGB565, .header.w = 9, .header.h = 7, .header.stride = 20, .data_size = sizeof(a), .data = a };`,
    'rgb565-le --size 9x7 --stride 20',
  ],
  'a nested descriptor': [
    `char a[] = {${noise(252)}};\nlv_image_dsc_t b = { .header = { .cf = LV_COLOR_FORMAT_ARGB8888, .w = 9, .h = 7 }, .data = a };`,
    'bgra8888 --size 9x7',
  ],
  'a leading palette': [
    `char a[] = {${noise(8 + 20)}};\nlv_img_dsc_t b = { .header.cf = LV_IMG_CF_INDEXED_1BIT, .header.w = 10, .header.h = 10, .data = a };`,
    'indexed1 --size 10x10 --offset 8',
  ],
  'the deepest branch': [
    `char a[] = {\n#if LV_COLOR_DEPTH == 8\n${noise(63)},\n#endif\n#if LV_COLOR_DEPTH == 32\n${noise(252)},\n#endif\n};\nlv_img_dsc_t b = { .header.w = 9, .header.h = 7, .data = a };`,
    '8888 --size 9x7 --offset 63',
  ],
  'a call that draws it': [
    `char a[] = {${noise(26)}};\nvoid f() { u8g2.drawXBMP(0, 0, 11, 13, a); }`,
    'mono-rows-lsb --size 11x13',
  ],
  'a MicroPython call': [
    `a = bytearray([${noise(50)}])\nfb = framebuf.FrameBuffer(a, 25, 16, framebuf.MONO_VLSB)`,
    'mono-pages-lsb --size 25x16',
    'a.py',
  ],
  'the call that it is written in': [
    `fb = FrameBuffer(bytearray([${noise(50)}]), 25, 16, MONO_VLSB)`,
    'mono-pages-lsb --size 25x16',
    'a.py',
  ],
  'two dimensions': [
    `uint16_t a[7][9] = {${Array.from({ length: 7 }, (_, y) => `{${Array.from({ length: 9 }, (_, x) => 2113 * (x + y))}}`)}};`,
    '--size 9x7',
  ],
};

const tableOf = (length, valueAt) => Array.from({ length }, (_, at) => valueAt(at));
const crcTable = (polynomial) =>
  tableOf(256, (at) =>
    tableOf(8, () => 0).reduce((crc) => ((crc >>> 1) ^ (crc & 1 ? polynomial : 0)) >>> 0, at),
  );
const classOf = (character) =>
  [/[A-Z]/, /[a-z]/, /\d/, /\s/, /[!-/:-@]/, /[\da-f]/i].reduce(
    (bits, kind, bit) => bits | (kind.test(character) << bit),
    0,
  );

const TABLES = {
  'CRC-8': ['uint8_t', crcTable(0x8c)],
  'CRC-16': ['uint16_t', crcTable(0xa001)],
  'CRC-32': ['uint32_t', crcTable(0xedb88320)],
  sines: ['uint8_t', tableOf(256, (at) => Math.round(127 + 127 * Math.sin((at * Math.PI) / 128)))],
  'wide sines': ['uint16_t', tableOf(1024, (at) => Math.round(2047 + 2047 * Math.sin((at * Math.PI) / 512)))],
  gamma: ['uint8_t', tableOf(256, (at) => Math.round(255 * (at / 255) ** 2.8))],
  'classes of character': [
    'uint8_t',
    tableOf(256, (at) => (at < 128 ? classOf(String.fromCharCode(at)) : 0)),
  ],
  'random bytes': ['uint8_t', noise(256).split(',')],
};

describe('guesses for an array', () => {
  for (const [title, [text, expected, fileName]] of Object.entries(HINTS)) {
    it(`takes its hint from ${title}`, async () => {
      const options = (await firstGuess(text, fileName)).options.join(' ');
      assert.ok(options.startsWith('--array ') && options.endsWith(expected), options);
    });
  }

  it('is convinced by a picture that has no hint', async () => {
    const guess = await firstGuess(
      `char a[] = {${listed(dumpOf(landscape(84, 48), 'mono-pages-lsb').bytes)}};`,
    );
    assert.equal(guess.options.join(' '), '--array a --raw mono-pages-lsb --size 84x48');
    assert.equal(guess.isConvincing, true);
  });

  for (const [title, [type, values]] of Object.entries(TABLES)) {
    it(`is not convinced by a table of ${title}`, async () => {
      assert.equal((await firstGuess(`const ${type} a[] = {${listed(values)}};`)).isConvincing, false);
    });
  }

  it('is not convinced by the size of the array beside it', async () => {
    const logo = `#define LOGO_WIDTH 16\n#define LOGO_HEIGHT 16\nchar logo[] = {${noise(32)}};`;
    assert.equal(
      (await firstGuess(`uint16_t table[] = {${listed(crcTable(0xa001))}};\n${logo}`)).isConvincing,
      false,
    );
  });

  it('offers a whole file as it is', async () => {
    const bytes = buildBmp({ width: 2, height: 1, bits: 32, data: [1, 2, 3, 0, 4, 5, 6, 0] });
    const { options, source } = await firstGuess(
      `unsigned char a[] = {${listed(bytes)}};\nunsigned int a_len = 62;`,
    );
    assert.deepEqual(options, ['--array', 'a']);
    assert.deepEqual(await source.read(0, 100), bytes);
  });
});
