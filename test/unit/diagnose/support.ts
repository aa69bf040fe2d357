import assert from 'node:assert/strict';
import { bytesSource, copyOf } from '../../../src/bmp/base';
import { diagnose } from '../../../src/bmp/diagnose/diagnose';
import { decode, task } from '../../support/core';

export const diagnoseBytes = (bytes, options?) => diagnose(bytesSource(bytes), task, options);
export const codesOf = ({ findings }) => findings.map(({ code }) => code).sort();
export const bytesOfReading = (reading) => copyOf(reading.source, task);
export const pictureOfReading = async (reading) => decode(await bytesOfReading(reading));

export const isSamePicture = (a, b) =>
  a.width === b.width && a.height === b.height && a.pixels.every((colour, at) => colour === b.pixels[at]);

export const assertSamePicture = (a, b, title = '') =>
  assert.ok(isSamePicture(a, b), `The pictures differ. ${title}`);

/** Diagnoses a file, and asserts all that must hold of any diagnosis. */
export async function diagnoseSoundly(bytes, title = '') {
  const diagnosis = await diagnoseBytes(bytes);
  const { findings, readings, unrepairable } = diagnosis;
  for (const finding of findings) {
    const { offset, length, message } = finding;
    assert.deepEqual(Object.keys(finding).slice(0, 5), ['code', 'severity', 'offset', 'length', 'message']);
    if (finding.cause)
      assert.ok(
        findings.slice(0, findings.indexOf(finding)).some(({ code }) => code === finding.cause),
        title,
      );
    assert.ok(
      Number.isInteger(offset + length) && offset >= 0 && length >= 0 && offset + length <= bytes.length,
      title,
    );
    assert.doesNotMatch(message, /NaN|undefined|Infinity|\d\.\d{4}/, title);
  }
  assert.equal(
    Number(readings.length > 0) + Number(unrepairable !== undefined),
    Math.sign(findings.length),
    title,
  );
  for (const reading of readings) {
    assert.ok(reading.changes.length > 0, `No changes are listed. ${title}`);
    const again = await diagnoseBytes(await bytesOfReading(reading));
    assert.deepEqual(
      again.findings,
      [],
      `“${reading.label}” for ${codesOf(diagnosis)} has ${codesOf(again)}. ${title}`,
    );
  }
  return diagnosis;
}
