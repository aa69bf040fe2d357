// Repairs of every kind, as a decoder that owes nothing to ours reads them.
import assert from 'node:assert/strict';
import { describeWithPillow, runPython } from '../../support/pillow';
import { KINDS, samplesOf } from './kinds';
import { bytesOfReading, diagnoseBytes } from './support';
import { write } from './writer';

const COMPARE = `
import base64, io, json, sys
from PIL import Image
def pixels(text):
    image = Image.open(io.BytesIO(base64.b64decode(text))).convert('RGBA')
    return image.size, image.tobytes()
print(json.dumps([title for title, repaired, meant in json.load(sys.stdin) if pixels(repaired) != pixels(meant)]))
`;

const base64 = (bytes) => Buffer.from(bytes).toString('base64');

/** Pillow 9 does not read the 56-byte header. */
const isModest = ({ width, height, headerSize }) =>
  headerSize !== 56 && width >= 10 && height >= 10 && width * height < 2500;

describeWithPillow('repairs of each kind of mistake', () => {
  it('show in Pillow what a correct writer would have given', async () => {
    const cases = [];
    for (const name of Object.keys(KINDS).filter((kind) => KINDS[kind][0])) {
      for (const { bytes, picture, title } of samplesOf([name], 3, ['photo'], name.length, isModest)) {
        const [reading] = (await diagnoseBytes(bytes)).readings;
        cases.push([`${name} ${title}`, base64(await bytesOfReading(reading)), base64(write(picture))]);
      }
    }
    assert.deepEqual(JSON.parse(runPython(COMPARE, JSON.stringify(cases)).toString()), []);
  });
});
