// Puts one input through everything that reads files.
import assert from 'node:assert/strict';
import { renderTile } from '../../src/bmp/decode';
import { diagnose } from '../../src/bmp/diagnose';
import type { Overrides } from '../../src/bmp/format';
import { Bitmap, describeFile } from '../../src/bmp/inspect';
import { judgeLoaders } from '../../src/bmp/loaders';
import { open, task } from '../support/core';
import {
  assertSamePixels,
  BROKEN_WORDS,
  checkByteMap,
  checkExplanation,
  partOf,
  unlessRefused,
} from '../support/invariants';
import { pick } from './inputs';
import type { Random } from './inputs';

const MOST_PIXELS_DECODED_WHOLE = 4096;
/** Starting Little CMS takes as long as dozens of inputs. */
const PROFILE_APPLIED_ONE_IN = 16;

const randomOverrides = (random: Random): Overrides =>
  pick<Overrides>(random, [
    { flipRows: true, swapRedBlue: true },
    { swapBytes: true, layout16: '565' },
    { alpha: pick(random, ['ignore', 'fourth-byte'] as const) },
    { width: 1 + random(40), height: 1 + random(40) },
    { stride: 1 + random(64) },
    { bitCount: pick(random, [1, 2, 4, 8, 16, 24, 32, 64]) },
    { pixelOffset: random(200) },
  ]);

async function exercisePicture(bitmap: Bitmap, index: number, random: Random): Promise<void> {
  const picture = await bitmap.picture(index);
  const { width, height, dib } = picture.entry;
  const point = { x: random(width), y: random(height) };
  const area = { ...point, width: Math.min(9, width - point.x), height: Math.min(3, height - point.y) };
  const tile = await renderTile(picture.colours(), { area, stepX: 1, stepY: 1, quality: 'averaged' }, task);
  if (random(4) === 0) {
    const step = 1 + random(40) / 8;
    const shrunken = { x: Math.floor(point.x / step), y: Math.floor(point.y / step), width: 1, height: 1 };
    const quality = pick(random, ['sampled', 'averaged'] as const);
    await renderTile(picture.colours(), { area: shrunken, stepX: step, stepY: step, quality }, task);
  }
  await picture.missing(task);

  if (dib.profile?.kind !== 'embedded' || random(PROFILE_APPLIED_ONE_IN) === 0) {
    const { colour, range } = await picture.locate(point, task);
    assert.equal(colour, tile[0], 'a pixel has the colour that its tile shows');
    if (range) await checkExplanation(bitmap, range.offset, index);
  }
  if (width * height <= MOST_PIXELS_DECODED_WHOLE) {
    assertSamePixels(tile, partOf(await picture.raster(task, { profile: false, indices: true }), area));
  }
}

async function exerciseBitmap(bitmap: Bitmap, random: Random): Promise<void> {
  const { file } = bitmap;
  checkByteMap(file);
  const index = random(file.pictures.length);
  if (file.length > 0) {
    const { offset, length } = pick(random, file.regions);
    await checkExplanation(bitmap, offset + (random(4) === 0 ? length - 1 : random(length)), index);
  }
  await unlessRefused(exercisePicture(bitmap, index, random));
}

async function exerciseDiagnosis({ source }: Bitmap, random: Random): Promise<void> {
  const { findings, readings } = await diagnose(source, task, { scanPixels: random(4) > 0 });
  for (const { offset, length, message } of findings) {
    assert.ok(offset >= 0 && length >= 0 && offset + length <= source.length, 'a finding is in the file');
    assert.doesNotMatch(message, BROKEN_WORDS);
  }
  for (const reading of readings) {
    await unlessRefused(Bitmap.open(reading.source).then((bitmap) => exerciseBitmap(bitmap, random)));
  }
}

/** Every other input gets one of these as well. All of them on each would take many times as long. */
const EXTRAS: ((bitmap: Bitmap, random: Random) => unknown)[] = [
  exerciseDiagnosis,
  (bitmap) => unlessRefused(judgeLoaders(bitmap, task)),
  (bitmap) => describeFile(bitmap),
  async ({ source }, random) => exerciseBitmap(await Bitmap.open(source, randomOverrides(random)), random),
];

export async function exercise(bytes: Uint8Array, random: Random): Promise<void> {
  const bitmap = await open(bytes);
  await exerciseBitmap(bitmap, random);
  if (random(2) === 0) await pick(random, EXTRAS)(bitmap, random);
}
