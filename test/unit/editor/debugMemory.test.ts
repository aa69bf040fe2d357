// What adapters may do by the protocol, and gdb does not. Real gdb is in the end-to-end tests.
import assert from 'node:assert/strict';
import { Task } from '../../../src/bmp/base';
import { evaluateExtent, locateBuffer } from '../../../src/editor/debug/locateBuffer';
import { readMemory } from '../../../src/editor/debug/readMemory';

const MEMORY = Uint8Array.from({ length: 20_000 }, (_, at) => at % 251);

const debuggeeOf = (answer) => ({ frameId: 1, request: async (_, parameters) => answer(parameters) });

/** Gives at most 1,000 bytes at a time, and nothing past the end. */
const stingy = debuggeeOf(({ memoryReference, offset = 0, count }) => {
  const start = (memoryReference === 'handle' ? 0 : Number(memoryReference)) + offset;
  return { data: Buffer.from(MEMORY.subarray(start, start + Math.min(count, 1000))).toString('base64') };
});

const knowing = (values) =>
  debuggeeOf(({ expression }) => ({
    result: values[/^\(unsigned long long\)\((.*)\)$/.exec(expression)?.[1]] ?? 'Error: could not evaluate',
  }));

describe("reading a debugger's memory", () => {
  it('asks again after a short reply', async () => {
    assert.deepEqual(await readMemory(stingy, 77n, 9000, new Task()), { bytes: MEMORY.slice(77, 9077) });
    assert.deepEqual(await readMemory(stingy, 'handle', 9000, new Task()), { bytes: MEMORY.slice(0, 9000) });
  });

  it('keeps what came before an empty reply', async () => {
    const { bytes, shortfall } = await readMemory(stingy, 15_000n, 200_000, new Task());
    assert.deepEqual(bytes, MEMORY.slice(15_000));
    assert.equal(shortfall, 'Only 5,000 bytes of 200,000 bytes could be read.');
  });

  it('refuses a length past the limit before it asks for anything', async () => {
    await assert.rejects(
      readMemory(debuggeeOf(assert.fail), 1n, 2 ** 26 + 1, new Task()),
      /limit.*64\.0 MiB/,
    );
  });

  it('keeps every bit of an address, in decimal or in hex', async () => {
    for (const result of ['18446744073709547521', '0xfffffffffffff001'])
      assert.equal((await locateBuffer(knowing({ p: result }), 'p')).start, 0xfffffffffffff001n);
  });

  it('does not take a complaint that comes as a success for an answer', async () => {
    await assert.rejects(
      locateBuffer(knowing({}), 'p'),
      /no address for p. It says: Error: could not evaluate/,
    );
  });

  it("falls back on the adapter's own reference, where the language has no casts", async () => {
    const debuggee = debuggeeOf(({ expression }) =>
      expression === 'p' ? { result: 'bytes', memoryReference: 'handle' } : assert.fail('Syntax error'),
    );
    assert.deepEqual(await locateBuffer(debuggee, 'p'), { start: 'handle' });
  });

  it('finds the size in a product, and none in any other length', async () => {
    const debuggee = knowing({
      'a->w': '320',
      'a->h': '240',
      'sizeof(short)': '2',
      '*n * 8': '800',
      '9 * 9 + 9': '90',
    });
    const size = { width: 320, height: 240 };
    for (const length of ['320x240x2', '320 × 240 × 2', '2*320*240', 'a->w * a->h * sizeof(short)'])
      assert.deepEqual(await evaluateExtent(debuggee, length), { length: 153_600, size }, length);
    for (const [text, length] of [
      ['0x100', 256],
      ['*n * 8', 800],
      ['9 * 9 + 9', 90],
    ] as const)
      assert.deepEqual(await evaluateExtent(debuggee, text), { length, size: undefined }, text);
  });
});
