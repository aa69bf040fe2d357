import { encode as encodePng } from 'fast-png';
import { buildBmp } from '../support/build';
import { linearProfile } from '../support/icc';
import { hoverPixel, seeColour, seeTooltip } from './editor';
import { Workbench } from './workbench';

const ONE = { width: 1, height: 1 };

describe('the browser bundle, in the web worker host', () => {
  let workbench: Workbench;
  before(async () => {
    const png = encodePng({ ...ONE, channels: 3, data: Uint8Array.of(1, 2, 3) });
    const files = {
      'linear.bmp': buildBmp({
        ...ONE,
        bits: 24,
        headerSize: 124,
        colourSpace: 'DEBM',
        profile: linearProfile(),
        data: [55, 55, 55, 0],
      }),
      'png.bmp': buildBmp({ ...ONE, bits: 0, compression: 5, data: png }),
    };
    workbench = await Workbench.start({ files, webWorker: true });
  });
  after(() => workbench?.stop());

  it('paints through a profile, and explains a pixel', async () => {
    const frame = await workbench.open('linear.bmp');
    await seeColour(frame, ONE, 0, 0, [128, 128, 128, 255]);
    await hoverPixel(frame, ONE, 0, 0);
    await seeTooltip(frame, /55, 55, 55.*\(138\)/);
  });

  it('decodes an embedded PNG', async () => {
    await seeColour(await workbench.open('png.bmp'), ONE, 0, 0, [1, 2, 3, 255]);
  });
});
