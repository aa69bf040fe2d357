import assert from 'node:assert/strict';
import { readOffset } from '../../../src/bmp/base/offset';

describe('an offset', () => {
  it('is decimal where it has digits alone', () => {
    for (const text of ['1078', '1,078', '1_078', ' 1078 ']) {
      assert.deepEqual(readOffset(text, 'hex'), { offset: 1078, notation: 'decimal' }, text);
    }
    assert.deepEqual(readOffset('0', 'hex'), { offset: 0, notation: 'decimal' });
  });

  it('is hexadecimal where a mark or a letter says so', () => {
    for (const text of ['0x436', '0X0000_0436', '436h', '0436H', '$436', '#436', '&H436', '00000436h:']) {
      assert.deepEqual(readOffset(text, 'decimal'), { offset: 1078, notation: 'hex' }, text);
    }
    assert.equal(readOffset('83B6', 'decimal').offset, 33718);
    assert.equal(readOffset('000Ah', 'decimal').offset, 10);
    assert.equal(readOffset('1e3', 'decimal').offset, 483);
  });

  it('is read as the caller says where it is padded with zeros', () => {
    assert.deepEqual(readOffset('00000436:', 'hex'), { offset: 1078, notation: 'hex' });
    assert.deepEqual(readOffset('00000436', 'decimal'), { offset: 436, notation: 'decimal' });
  });

  it('is nothing else', () => {
    for (const text of ['', 'h', '0x', '-1', '1.5', 'ten', '0x36h', '12 34', '9'.repeat(17)]) {
      assert.equal(readOffset(text, 'hex'), undefined, text);
    }
  });
});
