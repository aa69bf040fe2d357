import assert from 'node:assert/strict';
import { diagnose } from '../../../src/bmp/diagnose';
import { ascii } from '../../support/build';
import { task } from '../../support/core';
import { sparseSource } from '../../support/inspect';
import { BASE64, HEX, HTTP, WIDENED } from './damage';
import { bytesOfReading, codesOf, diagnoseSoundly } from './support';
import { pictureOf, write } from './writer';

// The last is long enough to be read in several pieces.
const FILES = [
  { width: 1, height: 1, bits: 24 },
  { width: 13, height: 10, bits: 8, scene: 'noise' },
  { width: 201, height: 150, bits: 24 },
].map((spec) => write(pictureOf(spec)));

const FORMS = {
  Base64: [BASE64, ['base64-text']],
  hex: [HEX, ['hex-text']],
  'wide words': [WIDENED, ['bytes-widened', 'utf16-reencoded']],
  HTTP: [HTTP, ['leading-bytes', 'http-chunked']],
};

for (const [form, [spellings, codes]] of Object.entries(FORMS)) {
  describe(`a bitmap in ${form}`, () => {
    for (const [name, spell] of Object.entries(spellings)) {
      it(`comes back byte for byte: ${name}`, async () => {
        for (const bytes of FILES) {
          const { findings, readings } = await diagnoseSoundly(spell(bytes));
          assert.ok(codes.includes(findings[0].code), findings[0].code);
          assert.deepEqual(await bytesOfReading(readings[0]), bytes);
        }
      });
    }
  });
}

describe('text', () => {
  it('that only looks like a wrapped bitmap is no bitmap', async () => {
    for (const text of [
      'Qk0AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA',
      '42 4D is how a bitmap starts',
      '1f\r\nhello',
    ])
      assert.deepEqual(
        codesOf(await diagnoseSoundly(Uint8Array.from(ascii(text)))).filter((code) =>
          /-text|chunked/.test(code),
        ),
        [],
      );
  });

  it('of over 64 MiB is named and refused, after its start alone', async () => {
    const whole = sparseSource(BASE64.MIME(FILES[2]), 2 ** 26 + 1);
    let bytesRead = 0;
    const read = (offset, length) => ((bytesRead += length), whole.read(offset, length));
    const diagnosis = await diagnose({ length: whole.length, read }, task);
    assert.deepEqual(codesOf(diagnosis), ['base64-text']);
    assert.match(diagnosis.unrepairable, /at most 64.0 MiB/);
    assert.ok(bytesRead < 2 ** 18);
  });
});
