// Byte sources made of other sources. None holds more than the range that is asked of it.
import { clamp } from './geometry';
import { withScratch } from './scratch';
import { bytesSource, CHUNK_BYTES } from './source';
import type { ByteSource } from './source';

export const NOTHING = bytesSource(new Uint8Array(0));

/** `produce` is only asked for ranges that lie within the length and are not empty. */
export function lazySource(length: number, produce: ByteSource['read']): ByteSource {
  return {
    length,
    read(offset, wanted, scratch) {
      const held = Math.min(wanted, length - offset);
      return held > 0 ? produce(offset, held, scratch) : NOTHING.read(0, 0);
    },
  };
}

export const slice = (source: ByteSource, start: number, end = source.length): ByteSource =>
  lazySource(Math.max(0, Math.min(end, source.length) - start), (offset, length, scratch) =>
    source.read(start + offset, length, scratch),
  );

export function concat(...parts: readonly ByteSource[]): ByteSource {
  const total = parts.reduce((sum, part) => sum + part.length, 0);
  return lazySource(total, async (offset, length, scratch) => {
    let out: Uint8Array | undefined;
    let start = -offset;
    for (const part of parts) {
      const from = Math.max(0, start);
      const held = Math.min(length, start + part.length) - from;
      if (held === length) return part.read(from - start, length, scratch);
      if (held > 0) (out ??= new Uint8Array(length)).set(await part.read(from - start, held), from);
      start += part.length;
    }
    return out ?? new Uint8Array(0);
  });
}

/** `pattern` over and over. */
export const repeated = (pattern: Uint8Array, total: number): ByteSource =>
  lazySource(total, (offset, length) => {
    const out = new Uint8Array(length);
    const head = pattern.subarray(offset % pattern.length).subarray(0, length);
    out.set(head);
    out.set(pattern.subarray(0, Math.min(pattern.length, length) - head.length), head.length);
    for (let done = pattern.length; done < length; done *= 2) out.copyWithin(done, 0, done);
    return Promise.resolve(out);
  });

export const zeros = (length: number): ByteSource => repeated(new Uint8Array(1), length);

/** Rows of `from` bytes as rows of `to` bytes: the first `kept` of each, then zeros. */
export function restride(rows: ByteSource, from: number, to: number, kept: number): ByteSource {
  if (from === to) return rows;
  const rest = rows.length % from;
  const total = Math.floor(rows.length / from) * to + (rest >= kept ? to : rest);
  const inputAt = (offset: number): number => Math.floor(offset / to) * from + Math.min(offset % to, kept);
  // Rows that are mostly dropped are read a few at a time.
  const step = Math.max(to, Math.floor(((CHUNK_BYTES / 2) * to) / from));
  const fill = async (out: Uint8Array, offset: number, scratch: Uint8Array): Promise<Uint8Array> => {
    for (let done = 0; done < out.length; done += step) {
      const [first, end] = [offset + done, offset + Math.min(out.length, done + step)];
      const base = inputAt(first);
      const input = await rows.read(base, inputAt(end - 1) + 1 - base, scratch);
      for (let row = Math.floor(first / to); row * to < end; row++) {
        const left = Math.max(first - row * to, 0);
        const right = clamp(end - row * to, 0, kept);
        const [source, target] = [row * from - base, row * to - offset];
        if (right - left > 64) out.set(input.subarray(source + left, source + right), target + left);
        else for (let at = left; at < right; at++) out[target + at] = input[source + at];
      }
    }
    return out;
  };
  return lazySource(total, (offset, length, lent) => {
    const out = lent && lent.length >= length ? lent.subarray(0, length).fill(0) : new Uint8Array(length);
    return withScratch((scratch) => fill(out, offset, scratch));
  });
}

/** Exchanges two bytes of each unit, in rows of `stride` bytes that start with `units` units. */
export function exchangeBytes(
  rows: ByteSource,
  shape: { readonly stride: number; readonly units: number; readonly unitBytes: number },
  pairs: readonly (readonly [number, number])[],
): ByteSource {
  const { stride, units, unitBytes } = shape;
  return lazySource(rows.length, async (offset, length) => {
    const base = offset - ((offset % stride) % unitBytes);
    const bytes = new Uint8Array(await rows.read(base, offset - base + length + unitBytes));
    for (let row = -(base % stride); row < bytes.length; row += stride) {
      const last = Math.min(row + units * unitBytes, bytes.length) - unitBytes;
      for (const [first, second] of pairs) {
        for (let at = Math.max(0, row); at <= last; at += unitBytes) {
          const byte = bytes[at + first];
          bytes[at + first] = bytes[at + second];
          bytes[at + second] = byte;
        }
      }
    }
    return bytes.subarray(offset - base, offset - base + length);
  });
}
