import assert from 'node:assert/strict';
import { Cancelled, readArea, Task, wholeOf } from '../../../src/bmp/base';
import { Bitmap } from '../../../src/bmp/inspect/bitmap';
import { compareBitmaps } from '../../../src/bmp/inspect/compare/compare';
import { differenceGrid } from '../../../src/bmp/inspect/compare/difference';
import { ascii, buildBmp, fileHeader, infoBlock, join, packRows, u32 } from '../../support/build';
import { open, task } from '../../support/core';
import { corpusBytes, describeWithCorpus } from '../../support/corpus';

const ARGB = [0xff0000, 0xff00, 0xff, 0xff000000];

function file(valueAt, { width = 5, height = 3, bits = 24, ...spec } = {}) {
  return buildBmp({ width, height, bits, data: packRows(width, Math.abs(height), bits, valueAt), ...spec });
}

const withAlpha = (valueAt) => file(valueAt, { bits: 32, headerSize: 108, compression: 3, masks: ARGB });
const grey = () => 0x808080;

async function compare(a, b) {
  const comparison = await compareBitmaps(await open(a), await open(b), task);
  assert.deepEqual(JSON.parse(JSON.stringify(comparison)), comparison);
  return comparison;
}

/** An OS/2 array of 1 × 1 pictures with these colours. */
function array(...colours) {
  const entryLength = 14 + 14 + 12 + 4;
  return join(
    ...colours.map((colour, index) => {
      const end = (index + 1) * entryLength;
      const link = join(ascii('BA'), u32(40), u32(index + 1 < colours.length ? end : 0), u32(0));
      const info = infoBlock({ width: 1, height: 1, bits: 24, headerSize: 12 });
      return join(link, fileHeader('BM', 26, end - 4), info, u32(colour));
    }),
  );
}

describe('compareBitmaps', () => {
  it('calls the same bytes identical, bitmap or not', async () => {
    assert.deepEqual(await compare(file(grey), file(grey)), {
      verdict: 'identical',
      message: 'The files are identical: the same 102 bytes.',
      differingPixels: 0,
      fields: [],
      palette: [],
    });
    assert.equal((await compare(new Uint8Array(0), new Uint8Array(0))).verdict, 'identical');
  });

  it('sees a difference in the last byte, which is padding', async () => {
    const other = join(file(grey), [0]);
    assert.equal((await compare(other, other.with(-1, 1))).verdict, 'same-pixels');
  });

  it('finds the same pixels across depths and row orders', async () => {
    const palette = [0x102030, 0x405060, 0x708090];
    const indexed = file((_, row) => row, { bits: 4, palette });
    const topDown = file((_, row) => palette[2 - row], { height: -3 });
    const { verdict, palette: entries } = await compare(indexed, topDown);
    assert.equal(verdict, 'same-pixels');
    assert.deepEqual(entries[1], { index: 1, a: '#405060', b: null });
  });

  it('counts, bounds and locates differing pixels', async () => {
    const changes = { '1,0': 0x808081, '3,1': 0x8a8080 };
    const { fields, palette, ...found } = await compare(
      file(grey),
      file((x, row) => changes[`${x},${row}`] ?? grey(), { gap: 2 }),
    );
    assert.deepEqual(found, {
      verdict: 'pixels-differ',
      message:
        '2 pixels of 15 differ. The largest difference in a channel is 10, at (3, 1): #808080 against #8A8080.',
      differingPixels: 2,
      largestDifference: {
        amount: 10,
        x: 3,
        y: 1,
        a: { colour: '#808080', offset: 54 + 16 + 9 },
        b: { colour: '#8A8080', offset: 56 + 16 + 9 },
      },
      bounds: { x: 1, y: 1, width: 3, height: 2 },
    });
    assert.deepEqual(fields.at(-1), { structure: 'File header', name: 'bfOffBits', a: '54', b: '56' });
    assert.deepEqual(palette, []);
  });

  it('ignores the colour of wholly transparent pixels only', async () => {
    const under = (pixel) => withAlpha((x) => (x === 0 ? pixel : 0xff000000));
    assert.equal((await compare(under(0x00ff0000), under(0x000000ff))).verdict, 'same-pixels');
    assert.equal((await compare(under(0x01ff0000), under(0x00ff0000))).largestDifference.amount, 1);
  });

  it('gives no offset for a pixel that is missing', async () => {
    const { largestDifference } = await compare(file(grey), file(grey).subarray(0, -4));
    assert.deepEqual(largestDifference.b, { colour: '#00000000', offset: null });
  });

  it('pairs fields by meaning across header versions', async () => {
    const masked = { bits: 16, compression: 3 };
    const { verdict, message, fields } = await compare(
      file(() => 0, { ...masked, masks: [0xf800, 0x7e0, 0x1f] }),
      file(() => 0, { ...masked, masks: [0x7c00, 0x3e0, 0x1f], headerSize: 124, width: 6 }),
    );
    assert.equal(verdict, 'sizes-differ');
    assert.match(message, /5 × 3.*6 × 3/);
    const values = Object.fromEntries(fields.map(({ name, a, b }) => [name, [a, b]]));
    assert.deepEqual(values['biWidth / bV5Width'], ['5', '6']);
    assert.deepEqual(values['biRedMask / bV5RedMask'], ['0x0000F800', '0x00007C00']);
    assert.deepEqual(values.bV5CSType, [null, '0x73524742']);
    assert.ok(!fields.some(({ name }) => /Height|BlueMask/.test(name)));
  });

  it('says which file is unreadable, and why', async () => {
    const brokenPng = buildBmp({ width: 1, height: 1, bits: 0, compression: 5, data: ascii('\x89PNG....') });
    const empty = new Uint8Array(0);
    assert.match((await compare(empty, file(grey))).message, /^The first file .* is empty/);
    assert.match((await compare(file(grey), brokenPng)).message, /^The second file .*PNG/);
    const both = await compare(empty, brokenPng);
    assert.equal(both.verdict, 'unreadable');
    assert.match(both.message, /first file.*second file/);
  });

  it('looks at every picture of an array', async () => {
    const later = await compare(array(1, 2, 3), array(1, 2, 7));
    assert.deepEqual([later.verdict, later.picture, later.differingPixels], ['pixels-differ', 2, 1]);
    assert.match(later.message, /picture 3/);
    assert.equal((await compare(array(1, 2), array(1))).verdict, 'sizes-differ');
    assert.equal((await compare(array(1, 2), join(array(1, 2), [0]))).verdict, 'same-pixels');
  });

  describe('on files of many bands', () => {
    const [width, height] = [300_000, 8];
    const header = buildBmp({ width, height, bits: 32 });
    const length = header.length + 4 * width * height;
    const blackBut = (whiteAt) =>
      Bitmap.open({
        length,
        async read(offset, wanted) {
          assert.ok(wanted <= 2 ** 20);
          const bytes = new Uint8Array(Math.max(0, Math.min(wanted, length - offset)));
          bytes.set(header.subarray(offset, offset + wanted));
          if (whiteAt >= offset) bytes[whiteAt - offset] = 255;
          return bytes;
        },
      });

    it('reads in pieces, and reports progress', async () => {
      const fractions = [];
      const [a, b] = [await blackBut(54 + 4 * 7), await blackBut(length - 4)];
      const found = await compareBitmaps(a, b, new Task((fraction) => fractions.push(fraction)));
      assert.deepEqual([found.differingPixels, found.bounds], [2, { x: 7, y: 0, width: width - 7, height }]);
      assert.equal(found.largestDifference.b.offset, length - 4);
      assert.ok(fractions.at(-1) > 0.8);
    });

    it('can be cancelled', async () => {
      const stopping = new Task((fraction) => fraction > 0.5 && stopping.cancel());
      await assert.rejects(compareBitmaps(await blackBut(60), await blackBut(64), stopping), Cancelled);
    });
  });

  describeWithCorpus('on BMP Suite', () => {
    const compareNamed = (a, b) =>
      compare(corpusBytes(`bmpsuite/${a}.bmp`), corpusBytes(`bmpsuite/${b}.bmp`));

    for (const name of ['g/pal8rle', 'g/pal8os2', 'g/pal8topdown', 'g/pal8v5']) {
      it(`finds the pixels of g/pal8 in ${name}`, async () => {
        assert.equal((await compareNamed('g/pal8', name)).verdict, 'same-pixels');
      });
    }

    it('applies the profile that swaps red and green back', async () => {
      assert.ok((await compareNamed('g/rgb24', 'q/rgb24prof2')).largestDifference.amount <= 10);
    });
  });
});

describe('differenceGrid', () => {
  it('covers the common area: clear where equal, then from yellow to red', async () => {
    const gridOf = async (bytes) => (await (await open(bytes)).picture()).colours();
    const grid = differenceGrid(
      await gridOf(file((x) => [0, 1, 64, 255][x], { width: 4, height: 1 })),
      await gridOf(file(() => 0)),
    );
    assert.deepEqual(
      [...(await readArea(grid, wholeOf(grid), task))],
      [0, 0xff00ffff, 0xff0080ff, 0xff0000ff],
    );
  });
});
