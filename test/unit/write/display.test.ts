import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PIXEL_FORMAT_NAMES } from '../../../src/bmp/format';
import { fromHex } from '../../support/build';
import { BLACK, gradient, rasterOf, rgba, WHITE } from '../../support/rasters';
import { scratchFolder } from '../../support/scratch';
import { encodeDisplay } from './convert';

const binary = async (raster, format) => [
  ...(await encodeDisplay(raster, { format, as: 'binary', name: '' })),
];

describe('bytes for a display', () => {
  const colours = rasterOf(1, 2, (_, y) => (y === 0 ? rgba(247, 32, 16) : rgba(0, 0, 0, 0)));
  const dots = rasterOf(9, 9, (x, y) => (['0,0', '8,1', '2,8'].includes(`${x},${y}`) ? WHITE : BLACK));
  const EXPECTED = {
    'rgb565-le': [colours, '02F1 FFFF'],
    'rgb565-be': [colours, 'F102 FFFF'],
    rgb888: [colours, 'F72010 FFFFFF'],
    grey8: [colours, '5E FF'],
    'mono-rows-msb': [dots, '8000 0080 0000 0000 0000 0000 0000 0000 2000'],
    'mono-rows-lsb': [dots, '0100 0001 0000 0000 0000 0000 0000 0000 0400'],
    'mono-pages-lsb': [dots, '010000000000000002 000001000000000000'],
    'mono-pages-msb': [dots, '800000000000000040 000080000000000000'],
  };
  for (const format of Object.keys(EXPECTED)) {
    it(`are packed as ${format}`, async () => {
      const [raster, bytes] = EXPECTED[format];
      assert.deepEqual(await binary(raster, format), fromHex(bytes));
    });
  }

  it('are refused as C where no compiler would take them', () =>
    assert.rejects(
      encodeDisplay(
        { width: 16000, height: 16000, pixels: new Uint32Array() },
        { format: 'rgb888', as: 'c', name: '' },
      ),
      { name: 'Refusal', message: /raw binary/ },
    ));
});

describe('a C array', () => {
  const folder = scratchFolder();
  const NAMES = ['int', 'class', 'SIZE', '8 ball', 'a*/b', 'what??/', 'two\nlines\\', '__x', 'Café', '画像'];
  const IDENTIFIERS = [
    'int_image',
    'class_image',
    'size_image',
    'image_8_ball',
    'a_b_image',
    'what_image',
    'two_lines_image',
    'x_image',
    'cafe_image',
    'image',
  ];

  for (const [compiler, standard] of [
    ['gcc', 'c99'],
    ['g++', 'c++11'],
  ]) {
    const test = spawnSync(compiler, ['--version']).status === 0 ? it : it.skip;
    test(`compiles with ${compiler} whatever its name, and holds the bytes of the binary`, async () => {
      const raster = gradient(7, 5);
      const formats = NAMES.map((_, index) => PIXEL_FORMAT_NAMES[3 * index]);
      for (const [index, name] of NAMES.entries()) {
        writeFileSync(
          join(folder(), `${index}.h`),
          await encodeDisplay(raster, { format: formats[index], as: 'c', name }),
        );
      }
      const program = [
        '#include <limits.h>\n#include <stdio.h>',
        ...[...NAMES.keys(), 0].map((index) => `#include "${index}.h"`),
        'int main(void) {',
        ...IDENTIFIERS.map((array) => `fwrite(${array}, 1, sizeof ${array}, stdout);`),
        'return INT_IMAGE_WIDTH == 7 && INT_IMAGE_HEIGHT == 5 ? 0 : 1; }',
      ];
      writeFileSync(join(folder(), 'main.c'), program.join('\n'));
      const flags = [`-std=${standard}`, '-Wall', '-Wextra', '-pedantic', '-Werror'];
      execFileSync(compiler, [...flags, 'main.c', '-o', 'main'], { cwd: folder() });
      const expected = await Promise.all(formats.map((format) => binary(raster, format)));
      assert.deepEqual([...execFileSync(join(folder(), 'main'))], expected.flat());
    });
  }
});
