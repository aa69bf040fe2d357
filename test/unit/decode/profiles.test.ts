import assert from 'node:assert/strict';
import { ascii, buildBmp, u32 } from '../../support/build';
import { decode, open, rgbaAt, task } from '../../support/core';
import { linearProfile, SRGB_PRIMARIES, textDescription, unicodeDescription } from '../../support/icc';
import { fieldOf, locate, wordsAt } from '../../support/inspect';

const PROFILE_AT = 14 + 124 + 4;

/** One pixel: red 128, green 0, blue 0, alpha 64. */
const withProfile = (profile, colourSpace = 'DEBM') =>
  buildBmp({
    width: 1,
    height: 1,
    bits: 32,
    headerSize: 124,
    compression: 3,
    data: u32(0x40800000),
    masks: [0xff0000, 0xff00, 0xff, 0xff000000],
    colourSpace,
    profile,
  });

const profileOf = async (...details) => (await open(withProfile(...details))).file.dibs[0].profile;

function assertNear(actual, expected) {
  assert.ok(
    expected.every((level, at) => Math.abs(level - actual[at]) <= 2),
    `${actual} is not ${expected}`,
  );
}

describe('an embedded profile', () => {
  it('shows its header, description and tags, at an offset from the info header', async () => {
    const bitmap = await open(withProfile(linearProfile()));
    const { offset, text, tags } = bitmap.file.dibs[0].profile;
    assert.deepEqual([offset, text], [PROFILE_AT, 'Linear']);
    assert.equal(tags.map(({ signature }) => signature).join(), 'desc,wtpt,rXYZ,gXYZ,bXYZ,rTRC,gTRC,bTRC');
    assert.match(fieldOf(bitmap, 'bV5CSType').meaning, /PROFILE_EMBEDDED.*backwards, “DEBM”/);
    assert.equal(fieldOf(bitmap, 'size').value, linearProfile().length);
    assert.equal(fieldOf(bitmap, 'version').meaning, 'ICC version 2.1.0');
    assert.equal(fieldOf(bitmap, 'date').meaning, 'Made on 2020-02-29');
    assert.match(fieldOf(bitmap, 'illuminant').meaning, /0\.9642, 1\.0000, 0\.8249/);
    assert.match(await wordsAt(bitmap, PROFILE_AT + 3), /Big-endian/);
    assert.match(await wordsAt(bitmap, tags[2].offset + 9), /ICC tag “rXYZ” \(red primary\)/);
  });

  it('is applied to colour and not to alpha', async () => {
    assertNear(rgbaAt(await decode(withProfile(linearProfile())), 0, 0), [188, 0, 0, 64]);
    const swapped = linearProfile({ primaries: SRGB_PRIMARIES.toReversed() });
    assertNear(rgbaAt(await decode(withProfile(swapped)), 0, 0), [0, 0, 188, 64]);
  });

  it('leaves the stored colour to be had', async () => {
    const bitmap = await open(withProfile(linearProfile()));
    const { colour, profiledColour } = await locate(bitmap, 0, 0);
    assertNear([colour & 255, profiledColour & 255], [128, 188]);
    const raster = await (await bitmap.picture()).raster(task, { profile: false });
    assert.deepEqual(rgbaAt(raster, 0, 0), [128, 0, 0, 64]);
  });

  it('is passed over where it is damaged', async () => {
    const whole = withProfile(linearProfile());
    const noTags = linearProfile().fill(0, 128);
    for (const bytes of [whole.subarray(0, -1), withProfile(ascii('no profile')), withProfile(noTags)]) {
      assert.deepEqual(rgbaAt(await decode(bytes), 0, 0), [128, 0, 0, 64]);
    }
  });

  it('has a description that cannot act on a terminal', async () => {
    const textOf = async (description) => (await profileOf(linearProfile({ description }))).text;
    assert.equal(await textOf(textDescription('<b>\x1b[2J\n')), '<b>\\x1B[2J\\x0A');
    assert.equal(await textOf(unicodeDescription('Ω\u202e\x9b')), 'Ω\\u202E\\x9B');
  });
});

describe('a linked profile', () => {
  it('is a path in code page 1252, with control characters as escapes', async () => {
    const { kind, text } = await profileOf(ascii('C:\\\x80\xe9\x07\x81.icc\0rest'), 'KNIL');
    assert.deepEqual([kind, text], ['linked', 'C:\\€é\\x07\\x81.icc']);
  });

  it('is never applied', async () => {
    const bitmap = await open(withProfile(linearProfile(), 'KNIL'));
    assert.equal(await (await bitmap.picture()).profileTransform(), undefined);
    assert.match(await wordsAt(bitmap, PROFILE_AT), /never opened/);
  });
});
