// Kinds of mistake, the pictures that each can happen to, and seeded samples of both.
import { seeded } from '../../support/build';
import { pictureOf, write } from './writer';

const rowBytes = ({ width, bits }) => Math.ceil((width * bits) / 8);
const any = () => true;
const indexed = ({ bits }) => bits <= 8;
const windows = ({ headerSize }) => headerSize > 12;
const compressible = (picture) => windows(picture) && [4, 8].includes(picture.bits) && !picture.topDown;
const holds = (test) => (picture, mistakes) =>
  write(picture, { ...mistakes, textMode: false, utf8: false, byteOrderMark: false, prefix: '' }).some(test);

/** [finding code, the writer's mistake, the pictures that it applies to] */
export const KINDS = {
  noPadding: ['row-padding-missing', { noPadding: true }, (p) => rowBytes(p) % 4 > 0 && p.height > 1],
  alwaysPads: ['row-stride-wrong', { alwaysPads: true }, (p) => rowBytes(p) % 4 === 0 && p.height > 1],
  unpacked: ['file-header-unpacked', { aligned: true }, any],
  unpackedHardCoded: ['file-header-unpacked', { aligned: true, hardCoded: true }, any],
  wide: ['fields-too-wide', { wide: true }, (p) => p.headerSize !== 56],
  wideAligned: ['fields-too-wide', { wide: true, aligned: true }, any],
  wideHardCoded: ['fields-too-wide', { wide: true, hardCoded: true }, any],
  bigEndian: ['fields-big-endian', { bigEndian: true }, any],
  bigEndianMb: ['fields-big-endian', { bigEndian: true, signature: 0x4d42 }, any],
  swappedSignature: ['signature-wrong', { signature: 0x424d }, any],
  textMode: ['text-mode-newlines', { textMode: true }, holds((byte) => byte === 10)],
  utf8: ['utf8-reencoded', { utf8: true }, holds((byte) => byte > 127)],
  byteOrderMark: ['leading-bytes', { byteOrderMark: true }, any],
  httpHeader: ['leading-bytes', { prefix: 'Content-Type: image/BMP\r\n\r\n' }, any],
  offsetSkips: [
    'pixel-offset-wrong',
    { offsetSkips: true },
    (p) => indexed(p) || (p.bits === 16 && p.headerSize === 40),
  ],
  offsetZero: ['pixel-offset-wrong', { offset: 0, fileSize: 0 }, any],
  sizeShort: ['file-size-wrong', { sizeShort: true }, (p) => p.height * rowBytes(p) > 300],
  headerSizeZero: ['header-size-invalid', { infoSize: 0 }, any],
  headerSizeBoth: ['header-size-invalid', { infoSize: 54 }, (p) => p.headerSize === 40],
  planesZero: ['planes-invalid', { planes: 0 }, any],
  depthInBytes: ['bit-count-invalid', { bitCount: 3 }, (p) => p.bits === 24],
  depthTooLow: ['bit-count-wrong', { bitCount: 24 }, (p) => p.bits === 32 && p.width > 3 && p.height > 1],
  tripleEntries: [
    'palette-entry-size-wrong',
    { tripleEntries: true, countsAllEntries: true },
    (p) => windows(p) && [4, 8].includes(p.bits),
  ],
  noMasks: ['masks-missing', { noMasks: true }, (p) => p.bits === 16 && p.headerSize === 40],
  claimsRle: [
    'compression-wrong',
    { compression: 1 },
    (p) => compressible(p) && p.bits === 8 && p.width * p.height > 16,
  ],
  trailing: ['trailing-bytes', { trailing: [...Buffer.from('made by a camera')] }, (p) => p.height > 16],
  rlePadding: [
    'rle-run-past-row',
    { rle: true, rlePadding: true },
    (p) => compressible(p) && (p.width * p.bits) % 32 > 0,
  ],
  rleNoEnd: ['rle-end-missing', { rle: true, rleNoEnd: true }, compressible],
  rleNoRowEnds: [
    'rle-row-ends-missing',
    { rle: true, rleNoRowEnds: true },
    (p) => compressible(p) && p.height > 2,
  ],
  rleUnpadded: [
    'rle-literal-unpadded',
    { rle: true, rleUnpadded: true },
    (p) =>
      compressible(p) &&
      write(p, { rle: true }).length > write(p, { rle: true, rleUnpadded: true }).length + 2,
  ],
  rleUndeclared: [
    'compression-wrong',
    { rle: true, compression: 0 },
    (p) => compressible(p) && p.width * p.height > 64,
  ],
  rleTopDown: ['rle-top-down', { rle: true }, (p) => windows(p) && [4, 8].includes(p.bits) && p.topDown],
  rle: [undefined, { rle: true }, compressible],
};

export const COMBINATIONS = [
  'unpacked noPadding sizeShort',
  'unpackedHardCoded alwaysPads',
  'textMode offsetSkips',
  'textMode noPadding',
  'textMode unpacked',
  'textMode wideAligned noPadding',
  'textMode rle',
  'textMode utf8',
  'byteOrderMark utf8',
  'byteOrderMark utf8 textMode noPadding',
  'utf8 rle',
  'utf8 bigEndian',
  'bigEndianMb noPadding offsetSkips',
  'wide offsetSkips',
  'noPadding offsetZero',
  'noPadding offsetSkips planesZero',
  'noPadding depthInBytes',
  'offsetSkips rleNoEnd',
  'offsetSkips trailing',
  'rlePadding rleNoEnd',
  'httpHeader textMode',
  'unpacked planesZero',
];

const WIDTHS = [1, 2, 3, 5, 8, 10, 13, 16, 31, 32, 50, 61, 64, 99, 130];
const HEIGHTS = [1, 2, 3, 7, 10, 16, 23, 40, 64];

/** Seeded pictures that all the named kinds apply to, each with the file that they make of it. */
export function* samplesOf(names: string[], count: number, scenes: string[], seed = 1, accepts = any) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  for (let made = 0; made < count;) {
    const bits = pick([1, 4, 8, 8, 16, 24, 24, 32]);
    const headerSize = pick([40, 40, 40, 108, 124, bits === 16 || bits === 32 ? 56 : 12]);
    const [width, height, topDown] = [pick(WIDTHS), pick(HEIGHTS), headerSize > 12 && random(3) === 0];
    const spec = { width, height, bits, headerSize, topDown, scene: pick(scenes), seed: random(1e6) };
    const mistakes = Object.assign(
      { sizes: pick(['written', 'formula', 'zero']) },
      ...names.map((name) => KINDS[name][1]),
    );
    if (!accepts(spec)) continue;
    const picture = pictureOf(spec);
    if (!names.every((name) => KINDS[name][2](picture, mistakes))) continue;
    made++;
    const codes = names.flatMap((name) => KINDS[name][0] ?? []).sort();
    yield {
      picture,
      mistakes,
      codes,
      bytes: write(picture, mistakes),
      title: JSON.stringify({ ...spec, sizes: mistakes.sizes }),
    };
  }
}
