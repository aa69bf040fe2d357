import assert from 'node:assert/strict';
import { signal } from '@preact/signals';
import { Camera } from '../../../webview/viewport/camera';
import { pixelAt, visibleArea } from '../../../webview/viewport/framing';

function cameraOn(width, height, ratio = 1) {
  const camera = new Camera(signal({ width, height, aspect: 1 }));
  camera.pane.value = { width: 624, height: 424, ratio };
  return camera;
}

describe('the camera', () => {
  it('fits a small picture by whole device pixels, and a large one exactly', () => {
    assert.equal(cameraOn(15, 17).framing.value.scale.x, 23);
    assert.equal(cameraOn(15, 17, 1.5).framing.value.scale.x, 35);
    assert.equal(cameraOn(6000, 1000).framing.value.scale.x, 0.1);
  });

  it('keeps the pixel under the pointer through a zoom', () => {
    const camera = cameraOn(100, 100, 2);
    const pointer = { x: 150, y: 90 };
    const before = pixelAt(camera.framing.value, pointer);
    for (let step = 0; step < 8; step++) {
      camera.zoomStep('in', pointer);
      assert.deepEqual(pixelAt(camera.framing.value, pointer), before);
    }
  });

  it('cannot lose the picture, and comes back at once from the limit', () => {
    const camera = cameraOn(100, 100);
    camera.panBy({ x: 1e6, y: 1e6 });
    assert.deepEqual(visibleArea(camera.framing.value), { x: 0, y: 0, width: 8, height: 8 });
    camera.panBy({ x: -40, y: 0 });
    assert.equal(visibleArea(camera.framing.value).width, 18);
  });
});
