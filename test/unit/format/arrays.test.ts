import assert from 'node:assert/strict';
import { bytesSource, Cancelled, LIMITS, Refusal, Task } from '../../../src/bmp/base';
import {
  arrayAt,
  arrayNamed,
  arraysIn,
  isSourceText,
  listSource,
  readArray,
  readSourceText,
} from '../../../src/bmp/format';
import { buildBmp, seeded } from '../../support/build';
import { task } from '../../support/core';
import { checkText, mutatedText } from '../../fuzz/texts';
import { FIVE, SPELLINGS } from './spellings';

async function arrayIn(text, fileName = 'a.c', name?) {
  const listing = await listSource(text, fileName, task);
  return readArray(listing, arrayNamed(listing, name), task);
}
const bytesIn = async (...given: [string, string?, string?]) => [...(await arrayIn(...given)).bytes];
const refusal = (message) => (error) => error instanceof Refusal && message.test(error.message);

describe('arrays in source code', () => {
  for (const [title, [text, fileName, expected = FIVE]] of Object.entries(SPELLINGS))
    it(`reads ${title}`, async () => assert.deepEqual(await bytesIn(text, fileName), expected));

  it('leads from a byte to its element', async () => {
    const text = 'uint16_t a[6] = { 0x1111, /* é */ 22 + 1, .x = 3, 4, 5 };';
    const { spanOf } = await arrayIn(text);
    const spelled = [0, 1, 2, 4, 8].map((offset) => text.slice(spanOf(offset).start, spanOf(offset).end));
    assert.deepEqual(spelled, ['0x1111', '0x1111', '22 + 1', '3', '5']);
    assert.equal(spanOf(10), undefined);
  });

  it('keeps the branches of an array that is all alternatives', async () => {
    const { branches } = await arrayIn(
      'uint8_t a[] = {\n#if D == 8\n1,2,\n#endif\n#if D == 16\n1,0,2,0,\n#endif\n};',
    );
    assert.deepEqual(branches, [
      { condition: 'D == 8', offset: 0, length: 2 },
      { condition: 'D == 16', offset: 2, length: 4 },
    ]);
  });

  it('finds an array from its body, its descriptor and a use of its name', async () => {
    const text =
      'char a[] = {1,2,3,4,5};\nchar b[] = {1,2,3,4,5,6};\nconst img d = { .w = 5, .data = a };\nvoid f() { draw(b); g(); }';
    const listing = await listSource(text, 'a.c', task);
    const nameAt = (piece) => arrayAt(listing, text.indexOf(piece))?.name;
    assert.deepEqual(['3,4,5}', 'd = {', 'b);', 'g();'].map(nameAt), ['a', 'a', 'b', undefined]);
    assert.deepEqual(
      arraysIn(listing).map(({ name }) => name),
      ['a', 'b'],
    );
    assert.equal(arrayNamed(listing).name, 'b');
    assert.throws(() => arrayNamed(listing, 'c'), refusal(/no array named c\. Its arrays are: a, b\./));
  });

  it('says which elements have no value, and reads the rest', async () => {
    const { bytes, notes } = await arrayIn('#define A B\n#define B A\nchar a[] = {1, A, f(2, 3), 4, 5, 6};');
    assert.deepEqual([...bytes], [1, 0, 0, 4, 5, 6]);
    assert.match(notes[0], /2 elements, such as “A”/);
  });

  it('reads a list that is still being typed', async () => {
    assert.deepEqual(await bytesIn('char a[] = {1, 2, 3, 4, 255,;\nint b;'), FIVE);
  });

  it('tells a whole file from pixels that start like one', async () => {
    const holds = async (bytes) => (await arrayIn(`uint8_t a[] = {${[...bytes]}};`)).holdsFile;
    assert.equal(await holds(buildBmp({ width: 1, height: 1, bits: 32, data: [0, 0, 0, 0] })), true);
    assert.equal(await holds([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10]), true);
    assert.equal(await holds([0x42, 0x4d, ...Array(60).fill(7)]), false);
    assert.equal(await holds([0xff, 0xd8, 0xff, 0xff, 0xff, 0xff]), false);
  });

  it('tells text from pixels, and reads UTF-16', async () => {
    const utf16 = bytesSource(Buffer.from('\ufeffchar a[] = {1,2,3,4,255};', 'utf16le'));
    assert.equal(await isSourceText(utf16, 'a'), true);
    assert.deepEqual(await bytesIn(await readSourceText(utf16, task)), FIVE);
    assert.equal(await isSourceText(bytesSource(Uint8Array.of(0, 1, 2, 3)), 'a.mem'), false);
  });

  it('reads or refuses any damaged text', async () => {
    for (let seed = 0; seed < 1500; seed++)
      await checkText(mutatedText(seeded(seed)), { guesses: seed % 50 === 0 });
  });

  describe('limits', () => {
    it('refuses a long text without reading it', async () => {
      const source = { length: LIMITS.sourceTextBytes + 1, read: () => assert.fail('It was read.') };
      await assert.rejects(readSourceText(source, task), refusal(/limit for reading arrays is 64.0 MiB/));
    });

    it('takes lists nested to the limit, and refuses deeper ones', async () => {
      const nested = (depth) => `char a[] = ${'{'.repeat(depth)}${FIVE}${'}'.repeat(depth)};`;
      assert.deepEqual(await bytesIn(nested(LIMITS.sourceNesting)), FIVE);
      await assert.rejects(arrayIn(nested(100_000)), refusal(/nested more than 32 deep/));
    });

    it('refuses too many elements, however few are spelled out', async () => {
      const tooMany = refusal(/more than 16,777,216 elements/);
      await assert.rejects(arrayIn('char a[4000][4000][4000] = {1,2,3,4,5};'), tooMany);
      await assert.rejects(arrayIn('@ffffffff 01', 'a.mem'), tooMany);
      await assert.rejects(
        arrayIn('DATA_RADIX=HEX;\nCONTENT BEGIN\n[0..FFFFFFFF] : 1;\nEND;', 'a.mif'),
        tooMany,
      );
    });

    it('survives defines that are deep, and that double at each step', async () => {
      const defines = Array.from(
        { length: 200 },
        (_, at) => `#define D${at} ${'('.repeat(31)}D${at + 1}${')'.repeat(31)}+D${at + 1}\n`,
      );
      assert.deepEqual(await bytesIn(`${defines.join('')}char a[] = {D0, 2, 3, 4, 5};`), [0, 2, 3, 4, 5]);
    });

    it('can be cancelled', async () => {
      const cancelled = new Task();
      cancelled.cancel();
      await assert.rejects(listSource(`char a[] = {${'1,'.repeat(20_000)}};`, 'a.c', cancelled), Cancelled);
    });
  });
});
