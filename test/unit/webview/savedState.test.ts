import assert from 'node:assert/strict';
import { restoreState } from '../../../webview/inspector/savedState';

describe('saved view state', () => {
  const defaults = restoreState(undefined);

  it('comes back as it was saved', () => {
    const view = {
      picture: 2,
      overrides: { flipRows: true, stride: 12 },
      reading: { index: 0, scanned: true },
    };
    const state = {
      ...defaults,
      view,
      camera: { zoom: 4, x: -1.5, y: 3 },
      anchor: { kind: 'pixel', x: 1, y: 2 },
    };
    assert.deepEqual(restoreState(JSON.parse(JSON.stringify(state))), state);
  });

  it('falls back to defaults for any unknown shape', () => {
    const shapes = [
      null,
      7,
      'text',
      [],
      { camera: { zoom: 0, x: 0, y: 0 }, anchor: { kind: 'lasso' }, collapsed: 1 },
    ];
    for (const shape of [...shapes, { view: { picture: 0, overrides: { stride: 0 } }, sideShare: 900 }]) {
      assert.deepEqual(restoreState(shape), defaults);
    }
  });
});
