import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TARGET_IDS, targetCalled, TARGETS, targetWriter } from '../../../src/bmp/write';
import { fromHex, seeded } from '../../support/build';
import { BLACK, gradient, rasterOf, rgba, WHITE } from '../../support/rasters';
import { scratchFolder } from '../../support/scratch';
import { convert, converted } from './convert';
import { STAND_INS } from './standIns';

const WARNINGS = ['-Wall', '-Wextra', '-pedantic', '-Wundef', '-Werror'];
const COMPILERS = { c: ['gcc', '-std=c99'], 'c++': ['g++', '-std=c++11'] };

const level = (random, largest) => Math.round((random(largest + 1) * 255) / largest);
const colourOf = (red, green, blue) => (random) =>
  rgba(level(random, red), level(random, green), level(random, blue));

/** For each format, colours that it holds exactly, so that the picture must come back unchanged. */
const COLOURS = {
  mono: (random) => (random(2) ? WHITE : BLACK),
  indexed4: colourOf(1, 3, 1),
  indexed8: colourOf(7, 7, 3),
  rgb332: colourOf(7, 7, 3),
  rgb565: colourOf(31, 63, 31),
  'rgb565-swap': colourOf(31, 63, 31),
  grey8: (random) => (0x10101 * random(256)) | BLACK,
  rgb888: colourOf(255, 255, 255),
  argb8888: colourOf(255, 255, 255),
};

function pictureIn(format, hasAlpha, [width, height]) {
  const random = seeded(7);
  return rasterOf(width, height, () => COLOURS[format](random) ^ (hasAlpha ? random(256) << 24 : 0));
}

/** A program is built once for each setting of LVGL 8's colours, and draws the formats that suit it. */
const buildsOf = (target) =>
  target === 'lvgl8'
    ? [
        [16, 0, ['rgb565', 'mono', 'indexed4', 'indexed8']],
        [16, 1, ['rgb565-swap', 'rgb565']],
        [32, 0, ['argb8888']],
        [8, 0, ['rgb332']],
      ].map(([depth, swap, formats]) => ({
        flags: [`-DLV_COLOR_DEPTH=${depth}`, `-DLV_COLOR_16_SWAP=${swap}`],
        formats,
      }))
    : [{ flags: [], formats: Object.keys(TARGETS[target].formats) }];

const text = async (raster, options) =>
  Buffer.from(await convert(raster, targetWriter({ as: 'c', name: 'logo', ...options }))).toString('latin1');

describe('an export for a library', () => {
  const folder = scratchFolder();

  async function assertDrawn(target, language, { flags, formats }) {
    const { header, text: standIn } = STAND_INS[target];
    const size = target === 'waveshare' ? [122, 250] : [13, 11];
    const exports = formats.flatMap((format) =>
      (TARGETS[target].formats[format].storedWithAlpha ? [false, true] : [false]).map((hasAlpha) => ({
        format,
        raster: pictureIn(format, hasAlpha, size),
      })),
    );
    const drawings = [];
    for (const [index, { format, raster }] of exports.entries()) {
      const source = await text(raster, { target, format, name: `logo${index}` });
      writeFileSync(join(folder(), `logo${index}.h`), source);
      drawings.push(/To draw it:\n \* +(.*)/.exec(source)[1]);
    }
    // The exports come first, and one comes twice: they must need nothing before them.
    const includes = [...[...exports.keys(), 0].map((index) => `logo${index}.h`), header];
    const program = [...includes.map((name) => `#include "${name}"`), 'int main(void) {', ...drawings, '}\n'];
    writeFileSync(join(folder(), header), standIn);
    writeFileSync(join(folder(), 'main'), program.join('\n'));
    const [compiler, standard] = COMPILERS[language];
    execFileSync(compiler, [standard, ...WARNINGS, ...flags, '-x', language, 'main', '-o', 'draw'], {
      cwd: folder(),
    });
    const drawn = new Uint32Array(new Uint8Array(execFileSync(join(folder(), 'draw'))).buffer);
    assert.deepEqual(drawn, Uint32Array.from(exports.flatMap(({ raster }) => [...raster.pixels])));
  }

  for (const target of TARGET_IDS) {
    for (const language of STAND_INS[target].languages) {
      const test = spawnSync(COMPILERS[language][0], ['--version']).status === 0 ? it : it.skip;
      test(`compiles unedited as ${language} for ${target}, where its comment's line draws the picture`, async () => {
        for (const build of buildsOf(target)) await assertDrawn(target, language, build);
      });
    }
  }

  it('keeps the names, and is in flash where the library reads from there', async () => {
    const dot = rasterOf(1, 1, () => rgba(255, 0, 0));
    for (const target of TARGET_IDS)
      assert.match(await text(dot, { target }), /#define LOGO_IMAGE_WIDTH 1\n/);
    for (const target of ['adafruit-gfx', 'tft-espi']) {
      assert.match(await text(dot, { target }), /const uint16_t logo_image\[1\] PROGMEM = {\n +0xF800,\n}/);
    }
    assert.match(await text(dot, { target: 'u8g2' }), /const uint8_t logo_image\[1\] U8X8_PROGMEM =/);
  });

  it('is 1-bit for Adafruit GFX only where the picture is black and white', async () => {
    const formatOf = async (raster) =>
      (await converted(raster, targetWriter({ target: 'adafruit-gfx', as: 'c', name: '' }))).format;
    assert.equal(await formatOf(pictureIn('mono', false, [8, 8])), 'mono');
    assert.equal(await formatOf(gradient(8, 8)), 'rgb565');
  });

  it("starts LVGL's .bin with its header", async () => {
    const binary = async (target, raster, format?) => [
      ...(await convert(raster, targetWriter({ target, format, as: 'binary', name: '' }))),
    ];
    const red = rasterOf(3, 2, () => rgba(255, 0, 0));
    const faint = rasterOf(2, 1, (x) => rgba(0, 0, 255, 0x80 + x));
    assert.deepEqual(await binary('lvgl8', red), fromHex(`040C4000 ${'00F8'.repeat(6)}`));
    assert.deepEqual(await binary('lvgl8', faint, 'rgb565-swap'), fromHex('05082000 001F80 001F81'));
    assert.deepEqual(
      await binary('lvgl9', red),
      fromHex(`1912 0000 0300 0200 0600 0000 ${'00F8'.repeat(6)}`),
    );
    assert.deepEqual(await binary('lvgl9', faint), fromHex('1914 0000 0200 0100 0400 0000 1F00 1F00 8081'));
    assert.deepEqual((await binary('lvgl8', gradient(2047, 1))).slice(0, 4), fromHex('04FC3F00'));
  });

  it('is refused where the library cannot hold the picture', async () => {
    const refused = (raster, options, message) =>
      assert.rejects(text(raster, options), { name: 'Refusal', message });
    await refused(gradient(2048, 1), { target: 'lvgl8' }, /LVGL 8 .* 2,047 pixels .* 2048 × 1/);
    await refused(gradient(1, 2048), { target: 'lvgl8' }, /2,047/);
    await refused(gradient(32768, 1), { target: 'lvgl9' }, /rows of up to 65,535 bytes/);
    await refused(gradient(32768, 1), { target: 'adafruit-gfx' }, /32,767/);
    await refused(gradient(1, 1), { target: 'lvgl9', format: 'grey8', as: 'binary' }, /Choose indexed8/);
    await refused(gradient(1, 1), { target: 'u8g2', format: 'rgb565' }, /Its formats are: mono\./);
  });

  it("says where a picture is no Waveshare panel's frame", async () => {
    const notesOn = async (width, height) =>
      (await converted(gradient(width, height), targetWriter({ target: 'waveshare', as: 'c', name: '' })))
        .notes;
    assert.deepEqual(await notesOn(122, 250), []);
    assert.match((await notesOn(250, 122))[0], /122 × 250\. Rotate/);
    assert.match((await notesOn(16, 16))[0], /whole frame/);
  });

  it('goes by a name in any case and punctuation', () => {
    assert.deepEqual(['TFT_eSPI', 'Adafruit GFX', 'lvgl-9'].map(targetCalled), [
      'tft-espi',
      'adafruit-gfx',
      'lvgl9',
    ]);
    assert.throws(() => targetCalled('lvgl'), /The targets are: adafruit-gfx/);
  });
});
