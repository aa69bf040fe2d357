// Every kind of mistake that diagnosis should find, made without any of the product's code.
import { ascii, join, packRows, strideFor, u32 } from '../support/build';
import * as damage from '../unit/diagnose/damage';
import { KINDS as WRITERS_KINDS } from '../unit/diagnose/kinds';
import { textMode, write } from '../unit/diagnose/writer';
import { atDepth, inGrey } from './pictures';

export interface Kind {
  /** Any of them names the mistake. */
  codes: string[];
  /** What the first finding must say, where its code alone does not name the cause. */
  says?: RegExp;
  /** Pixels are lost for good, so the mistake can only be named. */
  isLossy?: boolean;
  /** The picture at the depth, or with the header, that the mistake needs. */
  prepare?(picture, random);
  /** Undefined where this picture leaves no trace of the mistake in the file's arithmetic. */
  make(picture, random): Uint8Array | undefined;
}

const pick = (random, list) => list[random(list.length)];
const rowBytes = ({ width, bits }) => Math.ceil((width * bits) / 8);
const strideOf = ({ width, bits }) => strideFor(width, bits);
const anySizes = (random) => ({ sizes: pick(random, ['written', 'formula', 'zero']) });
const offsetOf = (bytes) => Buffer.from(bytes).readUInt32LE(10);
const at = (bits) => (picture) => atDepth(picture, bits);
const indexed = (picture) => (picture.bits <= 8 ? picture : inGrey(picture));
const unlessSame = (before, after) => (Buffer.from(before).equals(after) ? undefined : after);

function patched(bytes, fields) {
  const copy = bytes.slice();
  for (const [offset, value] of Object.entries(fields)) copy.set(u32(value), Number(offset));
  return copy;
}

/** Old bytes of the picture in each row's padding, and two zeros at the end. */
function asPhotoshop(picture, random) {
  const bytes = join(write(picture), [0, 0]);
  const [offset, stride] = [offsetOf(bytes), strideOf(picture)];
  for (let row = 0; row < picture.height; row++) {
    for (let x = rowBytes(picture); x < stride; x++)
      bytes[offset + row * stride + x] = bytes[offset + random(stride * picture.height)];
  }
  return patched(bytes, { 2: bytes.length, 34: random(3) ? bytes.length - offset : 0 });
}

/** A sound file, as one program or another writes it. */
const finished = (picture, random) =>
  random(3)
    ? write(picture, { sizes: pick(random, ['written', 'zero']) })
    : patched(join(write(picture, { sizes: 'zero' }), [0, 0]), { 2: write(picture).length + 2 });

const afterwards = (codes, change, rest = {}): Kind => ({
  codes,
  ...rest,
  make(picture, random) {
    const sound = finished(picture, random);
    const damaged = change(sound, picture, random);
    return damaged && unlessSame(sound, damaged);
  },
});

const spelled = (codes, spellings) =>
  afterwards(codes, (bytes, _, random) => pick(random, Object.values(spellings))(bytes));

const cut = (says, keptOf, prepare?): Kind => ({
  codes: ['truncated'],
  says,
  isLossy: true,
  prepare,
  make(picture, random) {
    const bytes = write(picture, { sizes: pick(random, ['written', 'zero']) });
    const [offset, stride] = [offsetOf(bytes), strideOf(picture)];
    const kept = keptOf(picture, random, offset);
    return kept >= 0 && kept <= stride * (picture.height - 1) ? bytes.subarray(0, offset + kept) : undefined;
  },
});

const pitched = (strideFrom, fillOf = () => 0): Kind => ({
  codes: ['row-stride-wrong'],
  make(picture, random) {
    const stride = strideFrom(picture, random);
    if (stride === strideOf(picture) || stride === rowBytes(picture)) return undefined;
    const bytes = write(picture, { stride, ...anySizes(random) });
    const offset = offsetOf(bytes);
    for (let row = 0; row < picture.height; row++) {
      for (let x = rowBytes(picture); x < stride; x++) bytes[offset + row * stride + x] = fillOf(random);
    }
    return bytes;
  },
});

const offBy = (random) => pick(random, [-8, -4, -3, -2, -1, -1, 1, 1, 2, 3, 4, 8]);
const alignUp = (value, unit) => Math.ceil(value / unit) * unit;

/** Headers whose sizes or sides hold a byte of one line end, where the file also has one of the other kind. */
function exchanged(change) {
  return afterwards(['line-ends-exchanged'], (bytes, { width, bits }) => {
    const after = change(bytes);
    const isTelling =
      strideFor(Buffer.from(after).readInt32LE(18), bits) !== strideFor(width, bits) ||
      after[22] !== bytes[22];
    return isTelling ? after : undefined;
  });
}

const cropped = (side) => (picture, random) => {
  const [width, height] = [picture.width, picture.height].map((own, axis) =>
    own >= side && (axis === 1 || random(2)) ? side : own,
  );
  const top = Math.floor((picture.height - height) / 2);
  const left = Math.floor((picture.width - width) / 2);
  const values = picture.values.slice(top, top + height).map((row) => row.slice(left, left + width));
  return { ...picture, width, height, values };
};

/** Few small pictures hold 0D 0A by themselves. */
function withLineEnds(picture, random) {
  const deep = atDepth(picture, 24);
  const values = deep.values.map((row) => [...row]);
  for (const colour of [0x200a0d, 0x0a0d21, 0x0a3040, 0x30400a].slice(random(2)))
    values[random(deep.height - 1)][random(deep.width)] = colour;
  return picture.values.flat().includes(10) && random(2) ? picture : { ...deep, values };
}

const PREPARED = {
  depthInBytes: at(24),
  depthTooLow: at(32),
  noMasks: at(16),
  offsetSkips: indexed,
  tripleEntries: at(8),
  rleTopDown: (picture) => ({ ...at(8)(picture), topDown: true }),
};
const compressible = (picture) => (picture.bits === 4 ? picture : atDepth(picture, 8));

const writers = Object.entries(WRITERS_KINDS)
  .filter(([, [code]]) => code && code !== 'trailing-bytes')
  .map(([name, [code, mistakes, applies]]) => [
    name,
    {
      codes: [code],
      prepare: PREPARED[name] ?? (/rle/i.test(name) ? compressible : undefined),
      make(picture, random) {
        const all = { ...anySizes(random), ...mistakes };
        return applies(picture, all) ? write(picture, all) : undefined;
      },
    },
  ]);

export const KINDS: Record<string, Kind> = {
  ...Object.fromEntries(writers),

  base64: spelled(['base64-text'], damage.BASE64),
  hex: spelled(['hex-text'], damage.HEX),
  http: spelled(['leading-bytes', 'http-chunked'], damage.HTTP),
  widened: spelled(['bytes-widened', 'utf16-reencoded'], damage.WIDENED),

  gitToCrLf: afterwards(['text-mode-newlines'], damage.gitToCrLf, { prepare: withLineEnds }),
  crLfToLf: afterwards(['line-ends-shortened'], damage.crLfToLf, { prepare: withLineEnds }),
  crToLf: { ...exchanged(damage.crToLf), prepare: cropped(13) },
  lfToCr: { ...exchanged(damage.lfToCr), prepare: cropped(10) },
  console: afterwards(['code-page-lossy', 'utf16-reencoded'], damage.throughConsole, { isLossy: true }),
  zerosDropped: afterwards(['zeros-dropped'], damage.zerosDropped, { isLossy: true }),
  zerosAsSpaces: afterwards(
    ['zeros-became-spaces'],
    (bytes, _, random) => (random(2) ? textMode : join)(damage.zerosAsSpaces(bytes)),
    { isLossy: true, says: /Verilog/ },
  ),
  headerAsDigits: afterwards(
    ['header-as-text'],
    (bytes, { width, height, bits }, random) => {
      const fields = [bytes.length, 0, 0, offsetOf(bytes), 40, width, height, 1, bits, 0, 0, 0, 0, 0, 0];
      return join(ascii(['BM', ...fields].join(pick(random, ['', '', ' ', '\n']))), bytes.subarray(54));
    },
    { isLossy: true },
  ),

  headersRepeated: afterwards(['headers-repeated'], (bytes, _, random) => {
    const [from, to] = pick(random, [
      [0, 54],
      [0, 54],
      [0, 14],
      [14, 54],
      [0, offsetOf(bytes)],
    ]);
    const copies = Array(1 + random(3)).fill(bytes.subarray(from, to));
    return join(bytes.subarray(0, to), ...copies, bytes.subarray(to));
  }),
  headersExchanged: afterwards(['headers-exchanged'], (bytes, _, random) => {
    const end = random(2) ? 54 : offsetOf(bytes);
    return join(bytes.subarray(14, end), bytes.subarray(0, 14), bytes.subarray(end));
  }),
  headerCut: {
    codes: ['header-size-invalid'],
    make(picture, random) {
      const headerSize = pick(random, [108, 124]);
      const bytes = write({ ...picture, headerSize });
      return join(bytes.subarray(0, 54), bytes.subarray(14 + headerSize));
    },
  },
  masksRepeated: {
    codes: ['pixel-offset-wrong'],
    says: /masks/,
    prepare: (picture, random) => ({ ...atDepth(picture, 16), headerSize: pick(random, [108, 124]) }),
    make(picture, random) {
      const bytes = write(picture);
      const end = offsetOf(bytes);
      const repeated = join(bytes.subarray(0, end), bytes.subarray(54, 66), bytes.subarray(end));
      return patched(repeated, { 2: pick(random, [bytes, repeated]).length });
    },
  },
  icon: {
    codes: ['icon-height-doubled'],
    // At 1 bit, the mask is just more rows.
    prepare: (picture) => (picture.bits === 1 ? atDepth(picture, 8) : picture),
    make(picture, random) {
      const { width, height } = picture;
      const trailing = packRows(width, height, 1, () => 0);
      const bytes = write(picture, { sides: [width, 2 * height], trailing, sizes: 'zero' });
      return random(2) ? bytes.subarray(14) : patched(bytes, { 2: bytes.length });
    },
  },
  sizeofStruct: {
    codes: ['pixel-offset-wrong'],
    says: /sizeof/,
    make(picture) {
      const bytes = write(picture);
      return patched(bytes, { 2: bytes.length + 2, 10: offsetOf(bytes) + 2 });
    },
  },

  alignedPitch: pitched((picture, random) => alignUp(rowBytes(picture), pick(random, [2, 8, 16, 32, 64]))),
  anyPitch: pitched((picture, random) => rowBytes(picture) + 1 + random(40)),
  stalePitch: pitched(
    (picture, random) => rowBytes(picture) + 4 + random(40),
    (random) => random(256),
  ),
  widthOff: afterwards(['dimensions-wrong'], (bytes, { width, bits }, random) => {
    const claimed = width + offBy(random);
    return claimed > 0 && strideFor(claimed, bits) !== strideFor(width, bits)
      ? patched(bytes, { 18: claimed })
      : undefined;
  }),
  heightOff: afterwards(['dimensions-wrong'], (bytes, { height }, random) => {
    const claimed = height + offBy(random);
    return claimed > 1 ? patched(bytes, { 22: claimed }) : undefined;
  }),
  sidesExchanged: afterwards(['dimensions-swapped'], (bytes, { width, height, bits }) =>
    Math.abs(strideFor(height, bits) * width - strideFor(width, bits) * height) > 3
      ? patched(bytes, { 18: height, 22: width })
      : undefined,
  ),

  greyAsOneBit: {
    codes: ['bit-count-wrong'],
    prepare: inGrey,
    make: (picture) => write(picture, { bitCount: 1, entriesWritten: 0 }),
  },
  paletteLeftOut: {
    codes: ['palette-missing'],
    prepare: inGrey,
    make: (picture, random) => write(picture, { entriesWritten: 0, countsAllEntries: random(2) === 0 }),
  },
  rgb565: {
    codes: ['probably-rgb565'],
    prepare: at(16),
    make: (picture) =>
      picture.values.flat().some((word) => word >= 0x8000 && word < 0xffff)
        ? write(picture, { noMasks: true, compression: 0 })
        : undefined,
  },

  rowShort: cut(/loop/, (picture) => strideOf(picture) * (picture.height - 1)),
  pixelsAsBytes: cut(
    /pixels.*bytes/,
    ({ width, height }) => width * height,
    (picture, random) => atDepth(picture, pick(random, [16, 24, 32])),
  ),
  pointer: cut(/pointer/, (_, random) => pick(random, [4, 8])),
  headersAlone: cut(/never written/, () => 0),
  unflushed: cut(
    /[Ff]lush/,
    (picture, random, offset) => {
      const unit = pick(random, [512, 4096]);
      return unit * (1 + random((offset + strideOf(picture) * picture.height) / unit)) - offset;
    },
    at(24),
  ),
  paddedRowsCut: {
    codes: ['truncated'],
    says: /padding/,
    isLossy: true,
    make(picture) {
      const bytes = write(picture);
      const held = rowBytes(picture) * picture.height;
      const length = offsetOf(bytes) + held;
      return bytes.length - length > 3
        ? patched(bytes.subarray(0, length), { 2: length, 34: held })
        : undefined;
    },
  },
};

const counting = (bytes, random) => (random(2) ? patched(bytes, { 2: bytes.length }) : bytes);
const noise = (random, length) => Array.from({ length }, () => random(256));
const to555 = (word) => ((word >> 1) & 0x7fe0) | (word & 0x1f);

/** Sound files, with the habits of real writers. None may get an error or lose a pixel. */
export const SOUND_KINDS: Record<string, Pick<Kind, 'prepare' | 'make'>> = {
  plain: { make: finished },
  photoshop: { make: asPhotoshop },
  stalePadding: { make: (picture, random) => counting(asPhotoshop(picture, random).slice(0, -2), () => 1) },
  trailer: {
    make: (picture, random) =>
      counting(
        write(picture, {
          sizes: pick(random, ['written', 'zero']),
          trailing: noise(random, 1 + random(300)),
        }),
        random,
      ),
  },
  roundedUp: {
    make(picture, random) {
      const bytes = write(picture, { sizes: pick(random, ['written', 'zero']) });
      const length = alignUp(bytes.length, pick(random, [4, 16, 128, 512]));
      return counting(join(bytes, Array(length - bytes.length).fill(pick(random, [0, 0x1a, 0xff]))), random);
    },
  },
  overwritten: {
    make(picture, random) {
      const bytes = write(picture);
      return join(bytes, bytes.subarray(-strideOf(picture) * (1 + random(5))));
    },
  },
  rgb555: {
    prepare: at(16),
    make: (picture) => write({ ...picture, masks: [], values: picture.values.map((row) => row.map(to555)) }),
  },
  opaque1555: {
    prepare: at(16),
    make: (picture) =>
      write({
        ...picture,
        masks: [],
        values: picture.values.map((row) => row.map((word) => 0x8000 | to555(word))),
      }),
  },
  rle: { prepare: compressible, make: (picture) => write(picture, { rle: true }) },
};
