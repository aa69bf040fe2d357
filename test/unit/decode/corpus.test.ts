import assert from 'node:assert/strict';
import { decode, open, task } from '../../support/core';
import { corpusBytes, corpusFiles, describeWithCorpus } from '../../support/corpus';
import { checkByteMap, checkExplanation } from '../../support/invariants';
import { decodeWithPillow, describeWithPillow } from '../../support/pillow';

function differences(ours, reference) {
  if (ours.width !== reference.width || ours.height !== reference.height) return { largest: 255, mean: 255 };
  const [a, b] = [ours, reference].map(({ pixels }) => new Uint8Array(pixels.buffer));
  const sums = [0, 0, 0, 0];
  let largest = 0;
  for (let at = 0; at < a.length; at++) {
    const isInvisible = a[at | 3] === 0 && b[at | 3] === 0;
    const difference = isInvisible ? 0 : Math.abs(a[at] - b[at]);
    largest = Math.max(largest, difference);
    sums[at & 3] += difference;
  }
  return { largest, mean: Math.max(...sums) / ours.pixels.length };
}

const decodedReferences = new Map();

/** Many files share a reference, and each call of Pillow starts a process. */
function referencePicture(name) {
  if (!decodedReferences.has(name)) {
    decodedReferences.set(name, decodeWithPillow(corpusBytes(`bmpsuite/reference/${name}`)));
  }
  return decodedReferences.get(name);
}

describeWithCorpus('the corpus', () => {
  describeWithPillow("BMP Suite's reference pictures", () => {
    const expected = JSON.parse(Buffer.from(corpusBytes('bmpsuite/expected.json')).toString());
    for (const [name, references] of Object.entries(expected)) {
      if (references.length === 0) continue;
      it(name, async () => {
        const ours = await decode(corpusBytes(`bmpsuite/${name}`));
        const results = references.map((reference) => differences(ours, referencePicture(reference)));
        const tolerance = name.includes('prof2') ? 10 : name.startsWith('g/') ? 0 : 2;
        const matches = ({ largest, mean }) => (name.includes('jpeg') ? mean < 4 : largest <= tolerance);
        assert.ok(results.some(matches), JSON.stringify(results));
      });
    }
  });

  for (const name of corpusFiles().filter((file) => file.startsWith('bmpsuite/b/'))) {
    it(`maps and explains ${name}, and shows it or says why not`, async () => {
      const bitmap = await open(corpusBytes(name));
      checkByteMap(bitmap.file);
      for (const { offset, length } of bitmap.file.regions)
        await checkExplanation(bitmap, offset + length - 1);
      if (!bitmap.obstacle()) await (await bitmap.picture()).raster(task);
    });
  }

  for (const name of corpusFiles().filter((file) => !file.startsWith('bmpsuite/b/'))) {
    it(`shows every picture of ${name} whole`, async () => {
      const bitmap = await open(corpusBytes(name));
      assert.ok(bitmap.file.pictures.length > 0);
      for (const index of bitmap.file.pictures.keys()) {
        assert.deepEqual(await (await bitmap.picture(index)).missing(task), []);
      }
    });
  }
});
