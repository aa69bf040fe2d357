import assert from 'node:assert/strict';
import fc from 'fast-check';
import { rangesOverlap, readArea, rectHolds } from '../../../src/bmp/base';
import { seeded } from '../../support/build';
import { open, task } from '../../support/core';
import {
  assertSamePixels,
  checkByteMap,
  checkExplanation,
  partOf,
  unlessRefused,
} from '../../support/invariants';
import { specimen, SPECIMEN_KINDS, VIEWABLE_KINDS } from '../../support/specimens';

function forSpecimens(kind, { numRuns, widest, tallest }, check) {
  const upTo = (max) => fc.integer({ min: 1, max });
  const property = fc.asyncProperty(fc.nat(), upTo(widest), upTo(tallest), (seed, width, height) =>
    check(specimen(kind, seed, { width, height }), seeded(seed)),
  );
  return fc.assert(property, { seed: 1, numRuns });
}

const SMALL = { numRuns: 4, widest: 11, tallest: 4 };

function randomArea(random, { width, height }, longest = Infinity) {
  const [x, y] = [random(width), random(height)];
  const length = (room) => 1 + random(Math.min(room, longest));
  return { x, y, width: length(width - x), height: length(height - y) };
}

const randomPoint = (random, { width, height }) => ({ x: random(width), y: random(height) });

async function checkPixelLeadsBack(bitmap, index, point) {
  const { range } = await (await bitmap.picture(index)).locate(point, task);
  for (const offset of [range.offset, range.offset + range.length - 1]) {
    const { pixels, picture } = await bitmap.explain(offset, task, index);
    assert.equal(picture, index);
    assert.ok(
      pixels.some((area) => rectHolds(area, point)),
      `byte ${offset} names (${point.x}, ${point.y})`,
    );
  }
}

async function checkByteLeadsBack(bitmap, offset) {
  const { pixels = [], picture: index, range, title } = await checkExplanation(bitmap, offset);
  // A colour icon's pixel leads to its colour, so ask the mask's own picture.
  const { mask } = bitmap.file.pictures[index] ?? {};
  const part = /(AND|XOR) mask/.exec(title)?.[1].toLowerCase().concat('-mask');
  const owner = part
    ? bitmap.file.pictures.findIndex((entry) => entry.mask === mask && entry.part === part)
    : index;
  for (const { x, y, width, height } of pixels) {
    for (const point of [
      { x, y },
      { x: x + width - 1, y: y + height - 1 },
    ]) {
      const found = await (await bitmap.picture(owner)).locate(point, task);
      assert.ok(rangesOverlap(found.range, range), `(${point.x}, ${point.y}) is in the item at ${offset}`);
    }
  }
}

describe('a generated file', () => {
  for (const kind of VIEWABLE_KINDS) {
    it(`${kind}: decodes to its picture, and any tile is that part of it`, () =>
      forSpecimens(kind, { numRuns: 15, widest: 90, tallest: 12 }, async ({ bytes, pixels }, random) => {
        const picture = await (await open(bytes)).picture();
        const area = randomArea(random, picture.entry);
        const tile = await readArea(picture.colours(), area, task);
        const raster = await picture.raster(task, { profile: false });
        if (pixels) assertSamePixels(raster.pixels, pixels);
        assertSamePixels(tile, partOf(raster, area));
        assert.deepEqual(await picture.missing(task), []);
      }));

    it(`${kind}: each pixel's bytes name that pixel`, () =>
      forSpecimens(kind, SMALL, async ({ bytes }) => {
        const bitmap = await open(bytes);
        for (const [index, { width, height }] of bitmap.file.pictures.entries()) {
          for (let at = 0; at < width * height; at++) {
            await checkPixelLeadsBack(bitmap, index, { x: at % width, y: Math.floor(at / width) });
          }
        }
      }));
  }

  for (const kind of SPECIMEN_KINDS) {
    it(`${kind}: each byte is mapped once, is explained, and names pixels that lead back to it`, () =>
      forSpecimens(kind, SMALL, async ({ bytes }) => {
        const bitmap = await open(bytes);
        checkByteMap(bitmap.file);
        for (let offset = 0; offset < bytes.length; offset++) await checkByteLeadsBack(bitmap, offset);
      }));

    it(`${kind}: cut at any length, shows no wrong pixel and never throws`, () =>
      forSpecimens(kind, { ...SMALL, numRuns: 2 }, async ({ bytes, pixels }) => {
        for (let length = 0; length < bytes.length; length++) {
          const bitmap = await open(bytes.subarray(0, length));
          checkByteMap(bitmap.file);
          if (length > 0) await checkExplanation(bitmap, length - 1);
          const picture = await unlessRefused(bitmap.picture());
          const raster = picture && (await unlessRefused(picture.raster(task, { profile: false })));
          if (!raster || !pixels || picture.entry.mask) continue;
          const missing = await picture.missing(task);
          const isMissing = (at) =>
            missing.some((area) =>
              rectHolds(area, { x: at % raster.width, y: Math.floor(at / raster.width) }),
            );
          assertSamePixels(
            raster.pixels,
            pixels.map((colour, at) => (isMissing(at) ? 0 : colour)),
          );
        }
      }));
  }
});

describe('a file too large for one read', () => {
  const LARGE = [
    ...['RLE4', 'RLE8', 'RLE24', '16-bit', 'bitfields'].map((kind) => [kind, 700, 600]),
    ['Huffman', 2000, 900],
    ['RLE8', 1400, 1300],
    ...['1-bit', '4-bit', '24-bit', 'RLE4', 'RLE8', 'Huffman'].map((kind) => [kind, 300_001, 2]),
    ...['1-bit', '24-bit', 'RLE8'].map((kind) => [kind, 1, 64_000]),
  ];
  for (const [kind, width, height] of LARGE) {
    it(`${kind}, ${width} × ${height}: tiles, pixels and bytes agree in any order`, async () => {
      const { bytes, pixels } = specimen(kind, 7, { width, height });
      const random = seeded(7);
      const bitmap = await open(bytes);
      const picture = await bitmap.picture();
      await checkByteLeadsBack(await open(bytes), bytes.length - 20);
      for (let round = 0; round < 12; round++) {
        const area = randomArea(random, picture.entry, height === 2 ? 100_000 : 200);
        assertSamePixels(await readArea(picture.colours(), area, task), partOf({ pixels, width }, area));
        await checkPixelLeadsBack(bitmap, 0, randomPoint(random, picture.entry));
        await checkByteLeadsBack(bitmap, random(bytes.length));
      }
      assertSamePixels((await picture.raster(task)).pixels, pixels);
    });
  }
});
