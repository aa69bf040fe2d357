// The shipped translations, through the built program. A message that bypasses l10n.t shows here as English.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { useCli } from './run';

const [MISTAKES, SAMPLES] = [resolve('test/unit/diagnose/mistakes'), resolve('media/samples')];
const BYTES = { 'zh-cn': '字节', 'zh-tw': '位元組' };

/** Commands and code are quoted in English. Elsewhere, three small words in a row are a sentence. */
const englishIn = (text) =>
  text.replace(/“.*?”|「.*?」|^\S.*\.bmp.*$/gm, '').match(/\b[a-z]+ [a-z]+ [a-z]+\b.*/g);

describe('the command line in Chinese', () => {
  const { run } = useCli();

  for (const [language, bytes] of Object.entries(BYTES)) {
    it(`leaves no English sentence in findings, fields, verdicts or guesses: ${language}`, () => {
      for (const parameters of [
        ['check', MISTAKES, SAMPLES, '--loader', 'lvgl', '--loader', 'pillow', '--loader', 'trmnl'],
        ['info', SAMPLES, resolve(SAMPLES, 'os2-icon.ico')],
        ['explain', resolve(SAMPLES, 'rle8.bmp'), '400'],
        ['repair', resolve(MISTAKES, 'cut-short.bmp'), 'repaired.bmp'],
        ['guess', resolve(SAMPLES, 'rgb565.bmp'), '--count', '24'],
      ]) {
        const { stdout } = run(...parameters, '--lang', language);
        assert.ok(stdout.includes(bytes), parameters[0]);
        assert.equal(englishIn(stdout), null);
      }
    });
  }
});
