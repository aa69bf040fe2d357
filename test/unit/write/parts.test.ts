import assert from 'node:assert/strict';
import { describeFile, embeddedFiles, fieldsMarkdown } from '../../../src/bmp/inspect';
import { gimpPalette } from '../../../src/bmp/write/gimpPalette';
import { ascii, buildBmp } from '../../support/build';
import { open } from '../../support/core';
import { rgba } from '../../support/rasters';

const INDEXED = { width: 3, height: 2, bits: 8, palette: [0x102030, 0xffffff], data: new Uint8Array(8) };
const withProfile = (colourSpace, profile) => buildBmp({ ...INDEXED, headerSize: 124, colourSpace, profile });

describe('a GIMP palette', () => {
  it('has a line for each colour, and one for its name', () => {
    assert.equal(
      gimpPalette(Uint32Array.of(rgba(1, 20, 255), rgba(0, 0, 0)), 'a\nb'),
      'GIMP Palette\nName: a\\x0Ab\nColumns: 16\n#\n  1  20 255\tIndex 0\n  0   0   0\tIndex 1\n',
    );
  });
});

describe('embedded files', () => {
  async function contents(bytes) {
    const files = embeddedFiles((await open(bytes)).file.dibs[0]);
    return files.map(({ extension, range }) => [
      extension,
      [...bytes.subarray(range.offset, range.offset + range.length)],
    ]);
  }

  it('are the profile, the JPEG or the PNG, byte for byte', async () => {
    const data = ascii('content');
    assert.deepEqual(await contents(withProfile('DEBM', data)), [['icc', data]]);
    assert.deepEqual(await contents(buildBmp({ width: 1, height: 1, bits: 0, compression: 4, data })), [
      ['jpg', data],
    ]);
    assert.deepEqual(await contents(buildBmp({ width: 1, height: 1, bits: 0, compression: 5, data })), [
      ['png', data],
    ]);
  });

  it('do not include a linked profile', async () => {
    assert.deepEqual(await contents(withProfile('KNIL', ascii('a.icc\0'))), []);
  });
});

describe("a file's description", () => {
  it('gives the picture, the fields, the palette and the regions as JSON', async () => {
    const json = JSON.parse(JSON.stringify(describeFile(await open(buildBmp(INDEXED)))));
    assert.deepEqual([json.size, json.width, json.height, json.format], [70, 3, 2, '8-bit indexed']);
    const { offset, value } = json.structures[0].fields.find(({ name }) => name === 'bfOffBits');
    assert.deepEqual([offset, value], [10, 62]);
    assert.deepEqual(json.palette.colours, ['#102030', '#FFFFFF']);
    assert.deepEqual(
      json.regions.map(({ length }) => length),
      [14, 40, 8, 8],
    );
    assert.equal(json.obstacle, undefined);
  });

  it('says what is in the way, wherever the file is cut within its headers', async () => {
    for (let length = 0; length < 54; length++) {
      const bitmap = await open(buildBmp(INDEXED).subarray(0, length));
      assert.ok(describeFile(bitmap).obstacle, `at ${length}`);
      assert.match(fieldsMarkdown(bitmap, 'cut.bmp'), /^# cut\.bmp\n/);
    }
  });

  it('is a Markdown table in which names and profile text stay text', async () => {
    const markdown = fieldsMarkdown(await open(withProfile('KNIL', ascii('<b>|[x](y)\0'))), '*a*\n# _b_');
    const lines = markdown.split('\n');
    assert.equal(lines[0], String.raw`# \*a\*\\x0A\# \_b\_`);
    assert.ok(lines.includes(String.raw`| linked | \<b\>\|\[x\](y) |`));
    assert.ok(lines.some((line) => line.startsWith('| 0x12 | bV5Width | LONG | 3 | 0x03 |')));
  });
});
