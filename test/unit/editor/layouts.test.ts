import assert from 'node:assert/strict';
import { isChosenLayout, settleLayout } from '../../../src/editor/raw/chosenLayout';
import { keepLayout, keptLayoutOf } from '../../../src/editor/raw/keptLayouts';

const LAYOUT = { format: 'rgb565-le', width: 320, height: 240, offset: 0 } as const;

function memoryWith(stored?) {
  const values = new Map([['rawLayouts', stored]]);
  const update = async (key, value) => {
    values.set(key, JSON.parse(JSON.stringify(value)));
  };
  return { get: (key) => values.get(key), keys: () => [...values.keys()], update };
}

describe('a chosen layout', () => {
  it('takes as many whole rows as there are, where it has no height', () => {
    const heightOf = (format, width, length, offset = 0) =>
      settleLayout({ format, width, offset }, length).height;
    assert.equal(heightOf('rgb565-le', 320, 153_600), 240);
    assert.equal(heightOf('rgb565-le', 320, 153_600, 1), 239);
    assert.equal(heightOf('mono-pages-lsb', 128, 1024), 64);
    assert.equal(heightOf('nv12', 640, 460_800), 480);
    assert.equal(heightOf('rgb888', 640, 5), 1);
  });

  it('shows the last frame of a source that has become shorter', () => {
    assert.equal(settleLayout({ ...LAYOUT, frame: 7 }, 3 * 153_600).frame, 2);
    assert.equal(settleLayout({ ...LAYOUT, frame: 7 }, 0).frame, 0);
  });

  it('is refused where a part has an unknown shape', () => {
    assert.ok(isChosenLayout(LAYOUT));
    const changes = [
      { format: 'constructor' },
      { width: 0 },
      { height: 1.5 },
      { offset: -1 },
      { stride: '4' },
      { flip: 1 },
    ];
    for (const change of changes)
      assert.ok(!isChosenLayout({ ...LAYOUT, ...change }), JSON.stringify(change));
  });
});

describe('kept layouts', () => {
  it('reads format 1, less its damaged entries', () => {
    const entries = [null, { uri: 'a', layout: { width: 3 } }, { uri: 'b', layout: LAYOUT }];
    const memory = memoryWith({ version: 1, entries });
    assert.equal(keptLayoutOf(memory, 'a'), undefined);
    assert.deepEqual(keptLayoutOf(memory, 'b').layout, LAYOUT);
  });

  it('has none where the store is of an unknown shape or version', () => {
    for (const stored of [undefined, null, 7, [], { version: 2, entries: [{ uri: 'b', layout: LAYOUT }] }])
      assert.equal(keptLayoutOf(memoryWith(stored), 'b'), undefined);
  });

  it('forgets the source that was changed longest ago, past 500', async () => {
    const memory = memoryWith({
      version: 1,
      entries: Array.from({ length: 500 }, (_, at) => ({ uri: `${at}` })),
    });
    await keepLayout(memory, { uri: '0', layout: LAYOUT });
    await keepLayout(memory, { uri: 'new', layout: LAYOUT });
    assert.deepEqual(
      ['0', '1', '2', 'new'].map((uri) => keptLayoutOf(memory, uri)?.uri),
      ['0', undefined, '2', 'new'],
    );
  });
});
