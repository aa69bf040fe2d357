import assert from 'node:assert/strict';
import { readDestination } from '../../../webview/bytes/destination';
import { readSought } from '../../../webview/find/sought';

describe('an entry in Go To', () => {
  const read = (entry) => readDestination(entry, 66614, { width: 256, height: 256 });

  for (const [entry, offset, notation] of [
    ['1078', 1078, 'decimal'],
    ['1,078', 1078, 'decimal'],
    ['66,613', 66613, 'decimal'],
    ['0x436', 1078, 'hex'],
    [' 436h ', 1078, 'hex'],
    ['83B6', 33718, 'hex'],
    ['00000436', 1078, 'hex'],
    ['00000430: 424d 3604 0100', 1072, 'hex'],
    ['00000430  42 4d 36 04', 1072, 'hex'],
  ] as const) {
    it(`reads "${entry}" as ${notation}`, () => {
      assert.equal(read(entry).offset, offset);
      assert.match(read(entry).message, new RegExp(`^Read as ${notation}`));
    });
  }

  it('reads a pixel', () => {
    for (const entry of ['10,20', '10, 20', '(10, 20)'])
      assert.deepEqual(read(entry).pixel, { x: 10, y: 20 });
    assert.deepEqual(read('10,200').pixel, { x: 10, y: 200 });
  });

  it('leads nowhere outside the file or the picture, and says why', () => {
    assert.deepEqual(read('256,0'), { message: 'The picture is 256 × 256, so it has no pixel (256, 0).' });
    assert.deepEqual(read('66614'), {
      message: 'Read as decimal: byte 66,614 is 0x10436. The file ends at 0x10435.',
    });
    assert.deepEqual(Object.keys(read('-1')), ['message']);
  });
});

describe('an entry in Find', () => {
  const read = (entry) => readSought(entry, ['bfSize', 'biWidth']);

  it('is bytes in any usual spelling', () => {
    for (const entry of ['42 4D', '424d', '0x42, 0x4D', '\\x42\\x4D'])
      assert.deepEqual(read(entry)[0], { kind: 'bytes', pattern: { bytes: [66, 77], ignoresCase: false } });
  });

  it('is a colour in any usual spelling', () => {
    for (const entry of ['#FF8800', '#f80', 'rgb(255, 136, 0)', '255,136,0'])
      assert.deepEqual(read(entry)[0], {
        kind: 'colour',
        pattern: { colour: 0xff0088ff, ignoresAlpha: true },
      });
  });

  it('offers every kind that it can be, and in quotes is only text', () => {
    const kinds = (entry) => read(entry).map(({ kind }) => kind);
    assert.deepEqual(kinds('FF8800'), ['bytes', 'colour', 'text']);
    assert.deepEqual(kinds('width'), ['field', 'text']);
    assert.deepEqual(kinds('"FF8800"'), ['text']);
    assert.deepEqual(kinds('  '), []);
  });
});
