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

  it('takes the last arrangement, unless it has one of its own', () => {
    const last = { ...defaults.arrangement, tab: 'palette', sideShare: 60 };
    assert.deepEqual(restoreState(undefined, last).arrangement, last);
    assert.deepEqual(restoreState(defaults, last), defaults);
    assert.deepEqual(restoreState(undefined, { tab: 'lasso', sideShare: '60' }), defaults);
  });

  // Both texts are what version 1.0.0 stored in VS Code, for a new view and for one with every choice changed.
  it('opens format 1 as it was first written', () => {
    const stored =
      '{"view":{"overrides":{},"picture":0},"profile":true,"trueAspect":false,"paletteAsList":false,"firstByte":0,"collapsed":["loaders"],"sideShare":38,"bytesShare":32,"stackShare":64}';
    assert.deepEqual(restoreState(JSON.parse(stored)), {
      ...defaults,
      arrangement: { ...defaults.arrangement, sideShare: 38, bytesShare: 32, stackShare: 64 },
    });
  });

  it('keeps every choice of format 1', () => {
    const stored =
      '{"view":{"overrides":{"flipRows":true},"picture":0},"camera":{"zoom":2,"x":128,"y":128},"anchor":{"kind":"field","offset":2,"length":4},"channel":"green","grid":false,"profile":true,"trueAspect":false,"paletteAsList":true,"firstByte":320,"collapsed":["details"],"sideShare":40,"bytesShare":34,"stackShare":64}';
    assert.deepEqual(restoreState(JSON.parse(stored), { tab: 'problems', sideShare: 70 }), {
      version: 2,
      view: { overrides: { flipRows: true }, picture: 0 },
      camera: { zoom: 2, x: 128, y: 128 },
      anchor: { kind: 'field', offset: 2, length: 4 },
      channel: 'green',
      grid: false,
      profile: true,
      trueAspect: false,
      firstByte: 320,
      arrangement: {
        version: 1,
        tab: 'loaders',
        sideShare: 40,
        bytesShare: 34,
        stackShare: 64,
        collapsed: ['details'],
        paletteAsList: true,
      },
    });
  });

  it('shows the palette where format 1 had collapsed the fields', () => {
    assert.equal(restoreState({ collapsed: ['loaders', 'fields'] }).arrangement.tab, 'palette');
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
