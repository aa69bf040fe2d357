// Kinds of file from public bug reports.
import assert from 'node:assert/strict';
import { bytesSource } from '../../../src/bmp/base';
import { readForeign } from '../../../src/bmp/decode';
import { decode, task } from '../../support/core';
import { corpusBytes, describeWithCorpus } from '../../support/corpus';
import { assertSamePicture, diagnoseSoundly, pictureOfReading } from './support';

/** The first finding's code, and the words of its cause that the file's author would know. */
const CAUSES = {
  'padded-rows-cut.bmp': ['truncated', /rows are padded, but only width × height/],
  'width-too-small.bmp': ['dimensions-wrong', /width in the header.*Write 50/],
  'v5-header-cut-to-54.bmp': [
    'header-size-invalid',
    /copied from an input with a V4 or V5 header, and 54 bytes/,
  ],
  'v5-masks-repeated.bmp': ['pixel-offset-wrong', /masks.*are repeated.*clipboard/],
  'headers-repeated.bmp': ['headers-repeated', /headers were written 3 times/],
  'headers-exchanged.bmp': ['headers-exchanged', /info header comes first/],
  'bit-count-in-bytes.bmp': ['bit-count-wrong', /counts bits, not bytes/],
  'palette-left-out.bmp': ['palette-missing', /no palette/],
  'icon-resource.bmp': ['icon-height-doubled', /AND mask.*icon.*height is doubled/],
  'http-chunked.bmp': ['http-chunked', /chunks of an HTTP response/],
  'git-eol-crlf.bmp': ['text-mode-newlines', /git.*each lone 0A became 0D 0A/],
  'base64.bmp': ['base64-text', /Base64 text/],
  'hex-text.bmp': ['hex-text', /hex text.*serial monitor/],
  'bytes-as-words.bmp': ['bytes-widened', /32-bit word.*int.*Verilog's %u/],
  'git-eol-lf.bmp': ['line-ends-shortened', /git or FTP.*each 0D 0A into 0A/],
  'cr-became-lf.bmp': ['line-ends-exchanged', /13 × 13 pixels now read 10 × 10.*each 0D into 0A/],
  'powershell-redirect.bmp': ['code-page-lossy', /code page.*PowerShell/],
  'header-as-decimal.bmp': ['header-as-text', /decimal digits.*operator<</],
  'zeros-dropped.bmp': ['zeros-dropped', /string routine dropped each zero byte/],
  'one-row-short.bmp': ['truncated', /^(?!.*flush).*Exactly one row.*bound of the loop/i],
  'sizeof-pointer.bmp': ['truncated', /sizeof a pointer/],
  'verilog-percent-s.bmp': ['zeros-became-spaces', /Verilog.*%s/],
};

const read = (name) => corpusBytes(`../reported/${name}`);

async function assertIsMeant(picture, name) {
  const png = read(name);
  const meant = await readForeign(bytesSource(png), { offset: 0, length: png.length }, task);
  // A transparent pixel stands for one that is lost, and may have any colour.
  const pixels = meant.pixels.map((colour, at) => (colour >>> 24 === 0 ? picture.pixels[at] : colour));
  assertSamePicture(picture, { ...meant, pixels });
}

describeWithCorpus('reported files', () => {
  const rows = JSON.parse(Buffer.from(read('index.json')).toString());

  for (const { file, meant } of rows.filter(({ need }) => need === 'sound')) {
    it(`${file} is sound, and a repair keeps every pixel`, async () => {
      const { findings, readings } = await diagnoseSoundly(read(file));
      assert.deepEqual(
        findings.filter(({ severity }) => severity !== 'note'),
        [],
      );
      await assertIsMeant(await decode(read(file)), meant);
      for (const reading of readings) await assertIsMeant(await pictureOfReading(reading), meant);
    });
  }

  for (const { file, need, meant } of rows.filter((row) => row.need === 'repair' || row.need === 'name')) {
    it(`${file} has its cause named${need === 'repair' ? ', and is repaired' : ''}`, async () => {
      const { findings, readings } = await diagnoseSoundly(read(file));
      const [code, cause] = CAUSES[file];
      assert.deepEqual([findings[0].code, findings[0].severity], [code, 'error']);
      assert.match(findings[0].message, cause);
      if (need === 'repair') await assertIsMeant(await pictureOfReading(readings[0]), meant);
    });
  }
});
