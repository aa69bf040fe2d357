// A worker's resource limits leave out array buffers, which is where pictures live. This watches those.

const WATCHED = [
  'ArrayBuffer',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int8Array',
  'Uint16Array',
  'Int16Array',
  'Uint32Array',
  'Int32Array',
  'Float32Array',
  'Float64Array',
];

/**
 * Makes every request fail once `mostBytes` have been asked for. Returns a function that gives the bytes
 * asked for since its last call, so that a caught failure still shows, and starts the count again.
 */
export function watchAllocations(mostBytes: number): () => number {
  let asked = 0;
  for (const name of WATCHED) {
    const original = globalThis[name];
    const watched = new Proxy(original, {
      construct(_, parameters, target) {
        if (typeof parameters[0] === 'number') asked += parameters[0] * (original.BYTES_PER_ELEMENT ?? 1);
        if (asked > mostBytes) throw new RangeError('Runaway allocation');
        return Reflect.construct(original, parameters, target === watched ? original : target);
      },
    });
    globalThis[name] = watched;
  }
  return () => {
    const bytes = asked;
    asked = 0;
    return bytes;
  };
}
