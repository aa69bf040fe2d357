// The cause that a finding gives must follow from the evidence.
import assert from 'node:assert/strict';
import { buildBmp, join, packRows, u32 } from '../../support/build';
import { codesOf, diagnoseSoundly } from './support';
import { pictureOf, write } from './writer';

const photo = (bits, more = {}) => pictureOf({ width: 60, height: 45, bits, ...more });
const firstMessage = async (bytes) => (await diagnoseSoundly(bytes)).findings[0].message;
const severitiesOf = ({ findings }) => findings.map(({ code, severity }) => `${code} ${severity}`);

describe('advice on a short file', () => {
  const CUTS = [
    ['exactly one row is lacking', 24, 54 + 44 * 180, /bound of the loop/],
    ['a third is there', 24, 54 + 60 * 45, /a third.*counted as bytes/],
    ['a quarter is there', 32, 54 + 60 * 45, /a quarter.*counted as bytes/],
    ['half is there', 16, 66 + 60 * 45, /half.*counted as bytes/],
    ['4 bytes are there', 24, 58, /sizeof a pointer/],
    ['8 bytes are there', 24, 62, /sizeof a pointer/],
    ['the headers are alone', 24, 54, /never written/],
    ['it ends before its first 00', 24, 4, /strlen/],
    ['the length tells nothing', 24, 5001, /no one cause/],
  ];
  for (const [title, bits, length, advice] of CUTS) {
    it(`is not to flush where ${title}`, async () => {
      const message = await firstMessage(write(photo(bits)).subarray(0, length));
      assert.match(message, advice);
      assert.doesNotMatch(message, /flush/i);
    });
  }

  it('is to flush and close where it ends at a multiple of 512 or 4,096', async () => {
    assert.match(await firstMessage(write(photo(24)).subarray(0, 1536)), /multiple of 512.*Flush and close/);
    assert.match(
      await firstMessage(write(photo(24)).subarray(0, 4096)),
      /multiple of 4,096.*Flush and close/,
    );
  });
});

describe('sizes that are 2 too large', () => {
  it('are put down to the sizeof an unpacked struct', async () => {
    const { length } = write(photo(24));
    for (const mistakes of [{ fileSize: length + 2 }, { fileSize: length + 2, offset: 56 }])
      assert.match(await firstMessage(write(photo(24), mistakes)), /sizeof an unpacked struct/);
  });
});

describe('a flat logo at 16 bits under BI_RGB', () => {
  const logo = (ink, paper) =>
    buildBmp({
      width: 48,
      height: 32,
      bits: 16,
      data: packRows(48, 32, 16, (x, y) => (Math.hypot(x - 24, y - 16) < 11 ? ink : paper)),
    });

  it('is found to be RGB565', async () => {
    for (const [ink, paper] of [
      [0xf800, 0xffff],
      [0xfd20, 0],
      [0xffe0, 0x001f],
      [0x8410, 0x07e0],
    ])
      assert.deepEqual(codesOf(await diagnoseSoundly(logo(ink, paper))), ['probably-rgb565']);
  });

  it('is left alone in RGB555, with its spare bit clear or set', async () => {
    for (const [ink, paper] of [
      [0x7c00, 0x7fff],
      [0xfc00, 0xffff],
      [0x001f, 0xffff],
    ])
      assert.deepEqual(codesOf(await diagnoseSoundly(logo(ink, paper))), []);
  });
});

describe('what only some readers refuse', () => {
  it('is a note for a palette entry whose fourth byte is set', async () => {
    const bytes = write(photo(8));
    bytes[54 + 4 * 7 + 3] = 255;
    const diagnosis = await diagnoseSoundly(bytes);
    assert.deepEqual(severitiesOf(diagnosis), ['palette-fourth-byte note']);
    assert.equal(diagnosis.findings[0].offset, 54 + 4 * 7 + 3);
  });

  it('is a note for calibrated colours with no endpoints', async () => {
    const bytes = write(photo(24, { headerSize: 108 }));
    bytes.set(u32(0), 70);
    assert.deepEqual(severitiesOf(await diagnoseSoundly(bytes)), ['endpoints-all-zero note']);
    bytes.set(u32(0x28f5c28f), 74);
    assert.deepEqual(severitiesOf(await diagnoseSoundly(bytes)), []);
  });
});

describe('a consequence', () => {
  it('follows its root cause, and names it', async () => {
    const { findings } = await diagnoseSoundly(write(photo(8), { bitCount: 1, entriesWritten: 0 }));
    assert.deepEqual(
      findings.map(({ code, cause }) => [code, cause]),
      [
        ['bit-count-wrong', undefined],
        ['palette-missing', 'bit-count-wrong'],
      ],
    );
  });

  it('is not made of a mistake that stands alone', async () => {
    const { findings } = await diagnoseSoundly(join(write(photo(24), { planes: 3 }), [0, 0]));
    assert.deepEqual(
      findings.map(({ cause }) => cause),
      [undefined, undefined],
    );
  });
});
