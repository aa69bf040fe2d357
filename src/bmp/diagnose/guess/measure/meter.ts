// What some spans of the data cost, in bits, when they are read in a layout.
import { endOf, viewOf } from '../../../base';
import type { ByteRange } from '../../../base';
import {
  bitsOf,
  frameBytesOf,
  PAGE_ROWS,
  PIXEL_FORMATS,
  planesOf,
  rawStride,
  shiftOf,
} from '../../../format';
import type { PixelFormat, PixelFormatName, Plane, RawLayout } from '../../../format';
import { BIT_REACH, BitCoder } from './bitCoder';
import { spansOf } from './sample';
import { WordCoder } from './wordCoder';
import type { Channels } from './wordCoder';

/** Room in a line for the neighbours on either side of its pixels. */
const MARGIN = BIT_REACH;
/** What all but 1-bit pixels need of that. */
const NEAR = 2;
const BYTE_CHANNEL: Channels = [0, 8];
/** Bytes that a layout leaves unexplained: a header, a trailer or padding. */
const STRAY_BITS = { repeated: 0.25, other: 8 };

/** Formats that differ only in which colour is which get the same channels, and so are measured once. */
function channelsOf({ masks, bits, kind }: PixelFormat): Channels {
  if (!masks || (kind === 'grey' && bits === 8)) return [0, Math.min(bits, 8)];
  if (kind === 'grey') return [8, 8, 0, 8];
  const outer = [masks.red, masks.blue].sort((a, b) => b - a);
  const spare = 2 ** bits - 1 - masks.red - masks.green - masks.blue;
  return [masks.green, ...outer, spare].flatMap((mask) => (mask === 0 ? [] : [shiftOf(mask), bitsOf(mask)]));
}

interface Coding {
  readonly channels: Channels;
  readonly isHighFirst: boolean;
  readonly key: string;
}

const codings = new Map<PixelFormatName, Coding>();

function codingOf(name: PixelFormatName): Coding {
  let coding = codings.get(name);
  if (!coding) {
    const format = PIXEL_FORMATS[name];
    const { bits, order, masks } = format;
    const arrangement = format.arrangement === 'nv21' ? 'nv12' : format.arrangement;
    const channels = channelsOf(format);
    // Whole bytes in the other order are the same three channels.
    const isHighFirst = order === 'high-first' && bits !== 8 && !(bits === 24 && masks?.alpha === 0);
    coding = { channels, isHighFirst, key: [bits, isHighFirst, arrangement, ...channels].join() };
    codings.set(name, coding);
  }
  return coding;
}

export class Meter {
  /** How many bytes are measured. */
  readonly bytes: number;
  private readonly spans: readonly ByteRange[];
  private readonly measured = new Map<string, number>();
  private readonly planeCoders = [new WordCoder(), new WordCoder(), new WordCoder()];
  private readonly bitCoder = new BitCoder();
  /** The line that is being coded, and the two above it. */
  private readonly lines: Int32Array[];
  private readonly view: DataView;

  constructor(
    private readonly data: Uint8Array,
    bytes: number,
  ) {
    this.view = viewOf(data);
    this.spans = spansOf(data, bytes);
    this.bytes = this.spans.reduce((sum, { length }) => sum + length, 0);
    this.lines = [0, 1, 2].map(() => new Int32Array(8 * this.spans[0].length + 4 * MARGIN));
  }

  /** Rows run on to the end of the data, or frame follows frame, so that every byte is paid for. */
  bitsOf(layout: RawLayout): number {
    const { format, width, height, offset } = layout;
    const { arrangement, bits, kind } = PIXEL_FORMATS[format];
    const hasPlanes = arrangement === 'alpha-plane' || (kind === 'yuv' && bits === 8);
    const stride = rawStride(layout);
    // Padding is measured as pixels: it may be blank, or the rest of a wider picture.
    const columns = arrangement === undefined ? Math.floor((8 * stride) / bits) : width;
    const key = `${codingOf(format).key} ${offset} ${stride} ${columns} ${hasPlanes ? height : ''}`;
    let cost = this.measured.get(key);
    if (cost === undefined) {
      const rows = hasPlanes ? height : 8 * this.data.length;
      cost = this.measure({ format, offset, stride, width: columns, height: rows });
      this.measured.set(key, cost);
    }
    return cost;
  }

  private measure(layout: RawLayout): number {
    const coders = [...this.planeCoders, this.bitCoder];
    for (const coder of coders) coder.reset();
    const planes = planesOf(layout);
    const frameBytes = frameBytesOf(layout);
    let stray = 0;
    for (const span of this.spans) {
      const end = endOf(span);
      stray += this.strayBits(span.offset, Math.min(end, layout.offset));
      const firstFrame = Math.max(0, Math.floor((span.offset - layout.offset) / frameBytes));
      for (let start = layout.offset + firstFrame * frameBytes; start < end; start += frameBytes) {
        for (let plane = 0; plane < planes.length; plane++)
          stray += this.addPlane(layout, planes[plane], this.planeCoders[plane], 8 * start, span);
      }
    }
    return coders.reduce((sum, coder) => sum + coder.bits, stray);
  }

  private strayBits(from: number, to: number): number {
    const { data } = this;
    let bits = 0;
    for (let at = from; at < to; at++)
      bits += data[at] === 0 || data[at] === data[at - 1] ? STRAY_BITS.repeated : STRAY_BITS.other;
    return bits;
  }

  /** Codes the values of a plane that start within a span. Gives the cost of the padding among them. */
  private addPlane(
    layout: RawLayout,
    plane: Plane,
    coder: WordCoder,
    frame: number,
    span: ByteRange,
  ): number {
    const { stride, step, size } = plane;
    const { arrangement, bits, kind } = PIXEL_FORMATS[layout.format];
    const coding = codingOf(layout.format);
    const channels = plane.name === 'colour' ? coding.channels : BYTE_CHANNEL;
    const start = frame + plane.start;
    const columns = Math.ceil(layout.width / plane.across);
    const from = 8 * span.offset - start;
    const to = Math.min(8 * endOf(span), 8 * this.data.length - size + 1) - start;
    const endRow = Math.min(Math.ceil(to / stride), Math.ceil(layout.height / plane.down));
    const linesPerRow = arrangement === 'pages' ? PAGE_ROWS : 1;
    const hasPadding = stride > columns * step && (kind !== 'yuv' || plane.name === 'Y');
    const { lines } = this;
    let padding = 0;
    let lastX = -1;
    let lastEndX = -1;

    for (let row = Math.max(0, Math.floor(from / stride)); row < endRow; row++) {
      const x = Math.max(0, Math.ceil((from - row * stride) / step));
      const endX = Math.min(columns, Math.ceil((to - row * stride) / step));
      if (hasPadding) {
        const [first, end] = [
          Math.max(from, row * stride + columns * step),
          Math.min(to, (row + 1) * stride),
        ];
        padding += this.strayBits((start + first) >> 3, (start + end) >> 3);
      }
      for (let y = row * linesPerRow; y < (row + 1) * linesPerRow && x < endX; y++) {
        // The lines above are those just coded, where they had the same columns.
        const isFollowing = x === lastX && endX === lastEndX;
        if (isFollowing) this.turnLines();
        for (let back = isFollowing ? 0 : Math.min(y, 2); back >= 0; back--)
          this.unpack(plane, start, coding, y - back, x, endX, columns, lines[back]);
        lastX = x;
        lastEndX = endX;
        this.addLine(bits === 1 ? undefined : coder, channels, y, x === 0, endX - x);
      }
    }
    return padding;
  }

  private turnLines(): void {
    const { lines } = this;
    const oldest = lines[2];
    lines[2] = lines[1];
    lines[1] = lines[0];
    lines[0] = oldest;
  }

  /** Value `x` goes to `out[MARGIN]`, with the neighbours on both sides that the row has. */
  private unpack(
    { stride, step, size, down }: Plane,
    start: number,
    { isHighFirst }: Coding,
    y: number,
    x: number,
    endX: number,
    columns: number,
    out: Int32Array,
  ): void {
    const { data } = this;
    const end = MARGIN + Math.min(columns, endX + NEAR) - x;
    const isPaged = down === PAGE_ROWS;
    const first = Math.max(0, x - (isPaged || size === 1 ? MARGIN : NEAR));
    let bit = start + (isPaged ? y >> 3 : y) * stride + first * step;
    let to = MARGIN + first - x;
    for (let before = 0; before < to; before++) out[before] = 0;
    if (isPaged) {
      const shift = isHighFirst ? 7 - (y & 7) : y & 7;
      for (let at = bit >> 3; to < end; to++) out[to] = (data[at++] >> shift) & 1;
    } else if (size < 8) {
      const mask = (1 << size) - 1;
      const turn = isHighFirst ? 8 - size : 0;
      for (; to < end; to++, bit += step) out[to] = (data[bit >> 3] >> ((bit & 7) ^ turn)) & mask;
    } else if (size === 8) {
      for (let at = bit >> 3; to < end; to++, at += step >> 3) out[to] = data[at];
    } else if (size === 16) {
      const high = isHighFirst ? 0 : 1;
      for (let at = bit >> 3; to < end; to++, at += 2) out[to] = (data[at + high] << 8) | data[at + 1 - high];
    } else if (size === 24) {
      const high = isHighFirst ? 0 : 2;
      for (let at = bit >> 3; to < end; to++, at += 3)
        out[to] = (data[at + high] << 16) | (data[at + 1] << 8) | data[at + 2 - high];
    } else {
      for (let at = bit >> 3; to < end && at + 4 <= data.length; to++, at += 4)
        out[to] = this.view.getInt32(at, true);
    }
    out[end] = out[end + 1] = out[end - 1];
  }

  /** A neighbour that the picture lacks is taken from one that it has. With no coder, the pixels are bits. */
  private addLine(
    coder: WordCoder | undefined,
    channels: Channels,
    y: number,
    isAtLeft: boolean,
    count: number,
  ): void {
    const line = this.lines[0];
    const above = this.lines[1];
    const twoAbove = this.lines[2];
    const end = MARGIN + count;
    if (isAtLeft) {
      const edge = y > 0 ? above[MARGIN] : 0;
      for (let x = MARGIN - NEAR; x < MARGIN; x++) line[x] = above[x] = twoAbove[x] = edge;
    }
    if (coder) coder.addLine(channels, this.lines, y, MARGIN, end);
    else
      this.bitCoder.addLine(
        line,
        y > 0 ? above : above.fill(0, 0, end + NEAR),
        y > 1 ? twoAbove : above,
        MARGIN,
        end,
      );
  }
}
