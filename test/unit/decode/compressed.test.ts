import assert from 'node:assert/strict';
import { encode as encodePng } from 'fast-png';
import { buildBmp, join } from '../../support/build';
import { decode, open, rgbaAt, task } from '../../support/core';
import { indexRows, locate, rleBmp, wordsAt } from '../../support/inspect';
import { assertSamePixels } from '../../support/invariants';
import { FAX_END_OF_ROW, packBits } from '../../support/os2';
import { decodeWithPillow, describeWithPillow, runPython } from '../../support/pillow';
import { specimen } from '../../support/specimens';

describe('RLE', () => {
  for (const [title, bits, hex, rows] of [
    ['clips a run at the end of its row', 8, '0601 0000 0102 0001', ['2...', '1111']],
    ['clips a literal at the end of its row', 8, '0301 0003 02030400 0000 0105 0001', ['5...', '1112']],
    ['pads an odd literal', 8, '0003 01020300 0104 0001', ['....', '1234']],
    ['alternates the halves of an RLE4 run', 4, '0112 0334 0001', ['....', '1343']],
    ['draws nothing after the end of the bitmap', 8, '0101 0001 0402', ['....', '1...']],
    ['draws nothing beyond the last row', 8, '0000 0101 0000 0402 0001', ['1...', '....']],
    ['draws what there is of a literal that is cut short', 4, '0004 12', ['....', '12..']],
  ]) {
    it(title, async () => assert.deepEqual(await indexRows(rleBmp(bits, 4, 2, hex)), rows));
  }

  it('reads RLE24 as count, B, G, R', async () => {
    const raster = await decode(rleBmp(24, 6, 1, '02010203 0003 040506 070809 0A0B0C 00 010D0E0F 0001'));
    assert.deepEqual(
      [1, 2, 4, 5].map((x) => rgbaAt(raster, x, 0).join()),
      ['3,2,1,255', '6,5,4,255', '12,11,10,255', '15,14,13,255'],
    );
  });

  it('tells skipped pixels, which are transparent, from missing ones', async () => {
    const bitmap = await open(rleBmp(8, 4, 2, '0101 0000 0102'));
    const { state, colour, lines } = await locate(bitmap, 2, 1);
    assert.deepEqual([state, colour], ['skipped', 0]);
    assert.match(lines[0], /Skipped/);
    assert.equal((await locate(bitmap, 2, 0)).state, 'missing');
    assert.deepEqual(await (await bitmap.picture()).missing(task), [{ x: 1, y: 0, width: 3, height: 1 }]);
  });

  it('reads past a biSizeImage that is too small', async () => {
    assert.deepEqual(await indexRows(rleBmp(8, 2, 1, '0101 0102 0001', { imageSize: 2 })), ['12']);
  });
});

const huffmanBmp = (width, height, data) =>
  buildBmp({ width, height, bits: 1, headerSize: 64, compression: 3, palette: [0xffffff, 0], data });

describe('Huffman 1D', () => {
  it('starts each row with index 0', async () => {
    const data = packBits(`${FAX_END_OF_ROW} 0111 11 ${FAX_END_OF_ROW} 00110101 010 1000`);
    assert.deepEqual(await indexRows(huffmanBmp(4, 2, data)), ['1000', '0011']);
  });

  it('picks up again at the row after a bad code', async () => {
    const data = packBits(`${FAX_END_OF_ROW} 0111 000000001 ${FAX_END_OF_ROW} 1011`);
    assert.deepEqual(await indexRows(huffmanBmp(4, 2, data)), ['0000', '00..']);
  });
});

/** Row n has n pixels of index 0, n + 1 of index 1, and index 0 to its end. */
const FAX_FROM_LIBTIFF = `
import io, sys
from PIL import Image
width, runs = int(sys.argv[1]), [int(run) for run in sys.argv[2:]]
image = Image.new('1', (width, len(runs)))
for row, run in enumerate(runs):
    image.paste(255, (run, row, 2 * run + 1, row + 1))
file = io.BytesIO()
image.save(file, 'TIFF', compression='group3', tiffinfo={278: len(runs)}, strip_size=2 ** 30)
tags = Image.open(file).tag_v2
(start,), (length,) = tags[273], tags[279]
sys.stdout.buffer.write(file.getvalue()[start:start + length])
`;

const SAVE_AS = `
import io, sys
from PIL import Image
file = io.BytesIO()
Image.open(io.BytesIO(sys.stdin.buffer.read())).convert('RGB').save(file, sys.argv[1], subsampling=0)
sys.stdout.buffer.write(file.getvalue())
`;

describeWithPillow('beside other decoders', () => {
  it("reads every one of libtiff's fax codes, in both colours", async () => {
    const short = Array.from({ length: 64 }, (_, run) => run);
    const long = Array.from({ length: 42 }, (_, step) => 64 * (step + 1));
    const runs = [...short, ...long];
    const width = 5500;
    const data = runPython(FAX_FROM_LIBTIFF, undefined, ...[width, ...runs].map(String));
    const expected = runs.map((run) => ('0'.repeat(run) + '1'.repeat(run + 1)).padEnd(width, '0'));
    assert.deepEqual((await indexRows(huffmanBmp(width, runs.length, data))).reverse(), expected);
  });

  for (const [format, compression, tolerance] of [
    ['PNG', 5, 0],
    ['JPEG', 4, 4],
  ]) {
    it(`shows an embedded ${format} as Pillow shows it alone`, async () => {
      const size = { width: 19, height: 11 };
      const data = runPython(
        SAVE_AS,
        buildBmp({ ...size, bits: 24, data: specimen('64-bit', 1, size).bytes }),
        format,
      );
      const ours = new Uint8Array(
        (await decode(buildBmp({ ...size, bits: 0, compression, data }))).pixels.buffer,
      );
      const theirs = new Uint8Array(decodeWithPillow(data).pixels.buffer);
      assert.ok(theirs.every((level, at) => Math.abs(level - ours[at]) <= tolerance));
    });
  }
});

describe('an embedded PNG', () => {
  const pixels = Uint32Array.of(0xff000001, 0x80000002);
  const png = encodePng({ width: 1, height: 2, data: new Uint8Array(pixels.buffer) });
  const embed = (more) => buildBmp({ width: 1, height: 2, bits: 0, compression: 5, data: png, ...more });

  it('keeps its own row order, whatever the sign of the height', async () => {
    for (const height of [2, -2]) assertSamePixels((await decode(embed({ height }))).pixels, pixels);
  });

  it('leaves missing what the header claims beyond it', async () => {
    const picture = await (await open(embed({ height: 3 }))).picture();
    assert.deepEqual(await picture.missing(task), [{ x: 0, y: 2, width: 1, height: 1 }]);
  });

  it('is explained as a PNG where the header calls it a JPEG', async () => {
    const bitmap = await open(embed({ compression: 4 }));
    assert.match(await wordsAt(bitmap, 54 + 12), /PNG chunk IHDR/);
    assert.equal((await locate(bitmap, 0, 0)).state, 'stored');
  });

  it('is refused where it is no PNG', async () => {
    await assert.rejects(decode(embed({ data: join([1, 2, 3]) })), { name: 'Refusal' });
  });
});
