// Full decodes to RGBA, beside the npm decoders and beside allocating and filling the output.
import bmpJs from 'bmp-js';
import { decode as decodeWithBmpTs } from 'bmp-ts';
import bmpImageJs from 'bmpimagejs';
import decodeBmp from 'decode-bmp';
import { decode as decodeWithFastBmp } from 'fast-bmp';
import { bytesOf, wholeOf } from '../../src/bmp/base';
import { decode, open, task } from '../support/core';
import { interleavedMedians, milliseconds, timeOf } from './measure';
import type { Row } from './measure';
import { PHOTO_KINDS, photoBmp } from './photo';
import type { PhotoKind } from './photo';

const SIZE = { width: 3840, height: 2160 };
const ROUNDS = 15;
const SCALING_ROUNDS = 5;
/** Peers may widen a 5-bit channel by shifting where we scale. */
const TOLERANCE = 8;
/** A peer whose first decode takes this many times the best is not timed again. */
const OUT_OF_THE_RACE = 3;

interface Peer {
  name: string;
  decode(file: Buffer): ArrayLike<number>;
  /** Where red, green and blue are within a pixel. No peer pays for reordering, or is judged on alpha. */
  order?: number[];
}

const PEERS: Peer[] = [
  { name: 'bmp-js', decode: (file) => bmpJs.decode(file).data, order: [3, 2, 1] },
  { name: 'bmp-ts', decode: (file) => decodeWithBmpTs(file, { toRGBA: true }).data },
  { name: 'fast-bmp', decode: (file) => decodeWithFastBmp(file).data },
  { name: 'decode-bmp', decode: (file) => decodeBmp(file).data },
  { name: 'bmpimagejs', decode: (file) => bmpImageJs.decode(file.buffer).pixels },
];

function agrees({ order = [0, 1, 2] }: Peer, data: ArrayLike<number>, rgba: Uint8Array): boolean {
  const pixels = rgba.length / 4;
  const channels = data.length / pixels;
  if (channels !== 3 && channels !== 4) return false;
  return order.every((place, channel) => {
    for (let pixel = 0; pixel < pixels; pixel++) {
      if (Math.abs(data[channels * pixel + place] - rgba[4 * pixel + channel]) >= TOLERANCE) return false;
    }
    return true;
  });
}

/** The peers that decode the file correctly, without those that are too slow to be the fastest. */
async function rivalsFor(file: Buffer): Promise<Peer[]> {
  const rgba = bytesOf((await decode(file)).pixels);
  const trials: { peer: Peer; time: number }[] = [];
  for (const peer of PEERS) {
    let data: ArrayLike<number> = [];
    const time = await timeOf(() => (data = peer.decode(file))).catch(() => Infinity);
    if (agrees(peer, data, rgba)) trials.push({ peer, time });
  }
  const best = Math.min(...trials.map(({ time }) => time));
  return trials.filter(({ time }) => time <= OUT_OF_THE_RACE * best).map(({ peer }) => peer);
}

async function decodeRow(kind: PhotoKind): Promise<Row> {
  const file = Buffer.from(photoBmp({ ...SIZE, kind }).buffer);
  const peers = await rivalsFor(file);
  const [ours, fill, ...times] = await interleavedMedians(
    [
      () => decode(file),
      () => new Uint32Array(SIZE.width * SIZE.height).fill(0xff336699),
      ...peers.map((peer) => () => peer.decode(file)),
    ],
    ROUNDS,
  );
  const best = Math.min(...times);
  const rival = peers.length > 0 && `${peers[times.indexOf(best)].name} ${milliseconds(best)}`;
  return {
    measure: `Full decode, ${SIZE.width} × ${SIZE.height}, ${kind}`,
    ours: `${milliseconds(ours)} (${(best / ours).toFixed(1)} × as fast)`,
    peer: `${rival || 'no peer decodes it'}; allocate and fill ${milliseconds(fill)}`,
    target: '3 × as fast, or 1.5 × the fill',
    holds: (peers.length > 0 && 3 * ours <= best) || ours <= 1.5 * fill,
  };
}

async function decodeInto(out: Uint32Array, file: Uint8Array) {
  const grid = (await (await open(file)).picture(0)).colours();
  await grid.read(wholeOf(grid), out.subarray(0, grid.width * grid.height), task);
}

/**
 * One large picture and ten small ones fill the same output. With new outputs, page faults would be most of
 * the time, and the allocator spares small blocks some of them.
 */
async function scalingRow(kind: PhotoKind): Promise<Row> {
  const smallFile = photoBmp({ width: 3162, height: 3162, kind });
  const largeFile = photoBmp({ width: 10_000, height: 10_000, kind });
  const out = new Uint32Array(10_000 * 10_000);
  const tenSmall = async () => {
    for (let tenth = 0; tenth < 10; tenth++)
      await decodeInto(out.subarray((tenth * out.length) / 10), smallFile);
  };
  const [ten, large] = await interleavedMedians([tenSmall, () => decodeInto(out, largeFile)], SCALING_ROUNDS);
  const small = ten / 10;
  return {
    measure: `Decode into a ready output, 100 megapixels, ${kind}`,
    ours: `${milliseconds(large)} (${(large / small).toFixed(1)} ×)`,
    peer: `our own ${milliseconds(small)} for 10 megapixels`,
    target: 'about 10 ×: at most 12 ×',
    holds: large <= 12 * small,
  };
}

export async function benchDecode(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const kind of PHOTO_KINDS) rows.push(await decodeRow(kind));
  for (const kind of ['24-bit', 'RLE8'] as const) rows.push(await scalingRow(kind));
  return rows;
}
