import assert from 'node:assert/strict';
import { packRows, u32 } from '../../support/build';
import { decode, open, rgbaAt, task } from '../../support/core';
import { fieldOf, indexRows, locate, wordsAt } from '../../support/inspect';
import { checkExplanation } from '../../support/invariants';
import { buildOs2, iconImage } from '../../support/os2';

const colours = { bits: 1, palette: [0xff0000, 0x0000ff], data: packRows(2, 2, 1, (x) => x) };

/** The top row is opaque and the bottom row is not; XOR is set on the right. */
const image = (signature, more = {}) =>
  iconImage({ signature, width: 2, height: 2, hotspot: [1, 0], and: (_, y) => y, xor: (x) => x, ...more });

const cornersOf = (raster) => [0, 1, 2, 3].map((at) => rgbaAt(raster, at % 2, at >> 1).join());

describe('OS/2 icons and pointers', () => {
  for (const signature of ['IC', 'PT']) {
    it(`${signature} takes its colours from the XOR mask`, async () => {
      const corners = cornersOf(await decode(buildOs2([image(signature)])));
      assert.deepEqual(corners.slice(0, 3), ['0,0,0,255', '255,255,255,255', '0,0,0,0']);
    });
  }

  for (const signature of ['CI', 'CP']) {
    it(`${signature} takes its colours from a second bitmap`, async () => {
      const corners = cornersOf(await decode(buildOs2([image(signature, { colours })])));
      assert.deepEqual(corners.slice(0, 3), ['255,0,0,255', '0,0,255,255', '0,0,0,0']);
    });
  }

  it('offer each mask on its own', async () => {
    const bytes = buildOs2([image('CI', { colours })]);
    const parts = (await open(bytes)).file.pictures.map(({ part }) => part);
    assert.deepEqual(parts, ['icon', 'bitmap', 'and-mask', 'xor-mask']);
    assert.deepEqual(await indexRows(bytes, undefined, 2), ['00', '11']);
    assert.deepEqual(await indexRows(bytes, undefined, 3), ['01', '01']);
  });

  it('say what the mask bits do, with XOR stored first', async () => {
    const bitmap = await open(buildOs2([image('PT')]));
    assert.match((await locate(bitmap, 0, 0)).lines.join(), /AND 0, XOR 0: opaque/);
    assert.match((await locate(bitmap, 0, 1)).lines.join(), /AND 1, XOR 0: transparent/);
    assert.match((await locate(bitmap, 1, 1)).lines.join(), /AND 1, XOR 1: inverts the screen/);
    assert.match(await wordsAt(bitmap, 32), /^Pixels \(0–1, 1\), in the XOR mask/);
    assert.match(await wordsAt(bitmap, 32 + 12), /^Pixels \(0–1, 0\), in the AND mask/);
  });

  it('count the hotspot from the bottom', async () => {
    const bitmap = await open(buildOs2([image('PT')]));
    assert.deepEqual(bitmap.file.pictures[0].hotspot, { x: 1, y: 1 });
    assert.match(fieldOf(bitmap, 'bfReserved2').meaning, /Hotspot y/);
  });

  it('link bytes to a picture that can be shown, where colours and masks differ in size', async () => {
    const wider = { ...colours, width: 9, data: packRows(9, 2, 1, () => 1) };
    const bitmap = await open(buildOs2([image('CI', { colours: wider })]));
    assert.equal(bitmap.obstacle(0).code, 'icon-invalid');
    for (let offset = 0; offset < bitmap.file.length; offset++) {
      const { pixels, picture } = await checkExplanation(bitmap, offset);
      if (pixels) assert.equal(bitmap.obstacle(picture), undefined);
    }
  });
});

describe('OS/2 arrays', () => {
  const plain = [{ ...colours, signature: 'BM', headerSize: 12, width: 2, height: 2 }];
  const bytes = buildOs2([plain, image('IC')]);
  const SECOND_ENTRY = 14 + 14 + 12 + 6;
  const withLink = (entry, next) => {
    const changed = bytes.slice();
    changed.set(u32(next), entry + 6);
    return open(changed);
  };

  it('list each image, with offsets from the start of the file', async () => {
    const bitmap = await open(bytes);
    assert.deepEqual(
      bitmap.file.pictures.map(({ label }) => label),
      ['Image 1: 2 × 2, 1-bit', 'Image 2: 2 × 2, 1-bit icon', 'Image 2: AND mask', 'Image 2: XOR mask'],
    );
    assert.deepEqual(await indexRows(bytes, undefined, 2), ['00', '11']);
    assert.equal((await bitmap.explain(bytes.length - 4, task)).picture, 1);
  });

  it('stop at a link that leads back, or to no entry', async () => {
    for (const bitmap of [await withLink(SECOND_ENTRY, SECOND_ENTRY), await withLink(0, 9999)]) {
      assert.equal(bitmap.file.obstacles[0].code, 'array-link-invalid');
      assert.equal(bitmap.obstacle(0), undefined);
    }
  });
});
