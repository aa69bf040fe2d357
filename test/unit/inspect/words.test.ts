// What the hover says for each kind of byte.
import assert from 'node:assert/strict';
import { buildBmp, fromHex } from '../../support/build';
import { open } from '../../support/core';
import { greys, rleBmp, wordsAt } from '../../support/inspect';
import { packBits } from '../../support/os2';
import { specimen } from '../../support/specimens';

const plain = (bits, width, hex, more = {}) =>
  buildBmp({ bits, width, height: 1, data: fromHex(hex), ...more });

const rgb = plain(24, 1, '0A141E 00', { gap: 2, trailing: [9] });
const topDown = plain(24, 300, '00', { height: -2 });
const indexed = (bits, width, hex) => plain(bits, width, hex, { palette: [0, 0x102030] });
const rle8 = rleBmp(8, 6, 3, '0207 0003 01020300 0205 0000 00020101 0001 FF');
const rle4 = rleBmp(4, 8, 1, '0312 0003 3450 0001');
const huffman = plain(1, 4, '', {
  headerSize: 64,
  compression: 3,
  palette: greys(2),
  data: packBits('0111 11'),
});
const [PALETTE, INDICES, RLE] = [54, 54 + 8, 54 + 64];

const CASES = {
  'a field': [
    topDown,
    19,
    'biWidth, byte 2 of 4',
    '300 pixels wide',
    '2C 01 00 00, lowest byte first, is 0x12C = 300',
    '1 × 256 = 256',
  ],
  'a negative field': [topDown, 22, 'top-down', '4,294,967,294 − 4,294,967,296 = -2'],
  'a field that is cut short': [rgb.subarray(0, 20), 19, 'Cut short: 2 of its 4 bytes'],
  'a wrong file size': [plain(24, 1, '00000000', { fileSize: 5 }), 2, "differs from the file's 58 bytes"],
  'a palette that does not fit': [
    plain(8, 1, '00', { palette: [0], coloursUsed: 9 }),
    46,
    'Claims 9 palette entries, but there is room for 1',
  ],
  'a header of no known version': [plain(24, 1, '00', { headerSize: 128 }), 14 + 125, 'extra bytes'],
  'a mask': [
    plain(16, 1, '0000', { compression: 3, masks: [0xf800, 0x7e0, 0x1f] }),
    58,
    'biGreenMask',
    'Bits 10–5 hold green',
  ],
  'a palette channel': [
    indexed(8, 1, '01'),
    PALETTE + 5,
    'Palette entry 1, green',
    '30 20 10 00, blue first',
    '#102030',
  ],
  "a palette's fourth byte": [indexed(8, 1, '01'), PALETTE + 3, 'Palette entry 0, reserved', 'not alpha'],
  'an 8-bit index': [indexed(8, 2, '0001'), INDICES + 1, 'Pixel (1, 0)', 'Palette index 1'],
  '4-bit indices': [indexed(4, 2, '1A'), INDICES, 'Pixels (0–1, 0)', 'Bits 3–0: x = 1, index 10 (1010)'],
  '1-bit indices': [indexed(1, 3, '40'), INDICES, 'Bit 6: x = 1, index 1.', 'Bits 4–0: padding'],
  'a 16-bit pixel': [
    plain(16, 1, '1F7C'),
    55,
    'Bits 6–2 of this byte: red',
    'Bit 7 of this byte: not used',
    '0x7C1F: red 31, green 0, blue 31',
  ],
  'a 24-bit pixel': [rgb, 57, 'Pixel (0, 0)', 'This byte is green', '0A 14 1E are blue 10, green 20, red 30'],
  'an unused fourth byte': [plain(32, 1, '01020304'), 57, 'fourth byte is not used'],
  'a 64-bit pixel': [
    plain(64, 1, '0010 0000 0020 0020'),
    55,
    'high byte of blue',
    'red 1.0000, green 0.0000, blue 0.5000',
  ],
  'a pixel that is cut short': [plain(24, 1, '0102'), 55, 'ends inside this pixel'],
  'row padding': [rgb, 59, 'Row padding', 'take 3 bytes', 'Padding of 1 byte', 'stride of 4'],
  'a gap': [rgb, 55, 'Gap', 'Byte 2 of 2'],
  'trailing data': [rgb, 60, 'Trailing data', 'readers ignore it'],
  "a run's count": [rle8, RLE, 'RLE run', 'number of pixels', '02 07 draws 2 pixels of index 7 from (0, 2)'],
  "a run's value": [rle8, RLE + 1, 'palette index to repeat'],
  'an escape': [rle8, RLE + 2, 'RLE literal', 'escape', 'literal of 3 pixels, drawn from (2, 2)'],
  "a literal's pixel": [rle8, RLE + 5, 'Pixel (3, 2), in an RLE literal', 'Palette index 2'],
  "a literal's padding": [rle8, RLE + 7, 'pads the literal to an even length'],
  'a run that is too long': [rle8, RLE + 8, "1 of them past the row's end"],
  'an end of row': [rle8, RLE + 11, 'RLE end of row', 'ends the row y = 2'],
  'a delta': [rle8, RLE + 15, 'RLE delta', 'dy: rows to move up', 'moves 1 right and 1 up'],
  'an end of bitmap': [rle8, RLE + 17, 'RLE end of bitmap'],
  'data after the end of the bitmap': [rle8, RLE + 18, 'Trailing data', 'end-of-bitmap marker'],
  'an instruction that is cut short': [
    rle8.subarray(0, RLE + 15),
    RLE + 14,
    'Incomplete',
    'ends inside 00 02 01',
  ],
  'a literal that is cut short': [
    rle8.subarray(0, RLE + 5),
    RLE + 3,
    'literal of 3 pixels, but the data ends after 1 pixel',
  ],
  'an RLE4 run': [rle4, RLE + 1, 'two palette indices', '3 pixels of indices 1 and 2 in turn'],
  'an RLE4 literal': [rle4, RLE + 5, 'Pixel (5, 0)', 'Bits 7–4: index 5. Bits 3–0 are not used'],
  'Huffman codes': [
    huffman,
    14 + 64 + 8,
    '0111 draws 2 pixels of index 0 from (0, 0)',
    '11 draws 2 pixels of index 1 from (2, 0)',
  ],
};

describe('the words for', () => {
  for (const [title, [bytes, offset, ...phrases]] of Object.entries(CASES)) {
    it(title, async () => {
      const words = await wordsAt(await open(bytes), offset);
      for (const phrase of phrases) assert.ok(words.includes(phrase), `“${phrase}” is not in: ${words}`);
    });
  }

  for (const [kind, place, words] of [
    ['PNG', 1, /^PNG signature/],
    ['PNG', 11, /^PNG chunk IHDR\n.*high byte first: 13/],
    ['JPEG', 1, /^JPEG marker SOI/],
    ['JPEG', 5, /^JPEG segment APP0.*\n.*high byte first: 16/],
  ]) {
    it(`byte ${place} of an embedded ${kind}`, async () => {
      const bitmap = await open(specimen(kind, 1, { width: 2, height: 2 }).bytes);
      assert.match(await wordsAt(bitmap, bitmap.file.dibs[0].pixelOffset + place), words);
    });
  }

  it('a byte that a wrong offset makes both a mask and a pixel', async () => {
    const bitmap = await open(plain(16, 1, '0000', { compression: 3, masks: [1, 2, 4], pixelOffset: 54 }));
    assert.match(await wordsAt(bitmap, 55), /^biRedMask.*also read as: Pixel \(0, 0\)/s);
  });
});
