// A plain RLE encoder, written from the format's description without any of the product's code.

const LONGEST = 255;
const SHORTEST_LITERAL = 3;

function runLength(values, from) {
  let end = from + 1;
  while (end < values.length && end - from < LONGEST && values[end] === values[from]) end++;
  return end - from;
}

function pushValue(bytes, bits, first, second = first) {
  if (bits === 24) bytes.push(first & 255, (first >> 8) & 255, first >> 16);
  else bytes.push(bits === 4 ? (first << 4) | second : first);
}

export function pushRun(bytes, bits, count, first, second = first) {
  bytes.push(count);
  pushValue(bytes, bits, first, second);
}

export function pushLiteral(bytes, bits, values) {
  const start = bytes.length;
  bytes.push(0, values.length);
  for (let at = 0; at < values.length; at += bits === 4 ? 2 : 1) {
    pushValue(bytes, bits, values[at], values[at + 1] ?? 0);
  }
  if ((bytes.length - start) % 2 === 1) bytes.push(0);
}

/** One row of indices or 0xRRGGBB numbers as runs and literals, with its end-of-row mark. */
export function encodeRleRow(values, bits) {
  const bytes = [];
  for (let x = 0; x < values.length;) {
    let end = x;
    while (end < values.length && end - x < LONGEST && runLength(values, end) < 3) end++;
    if (end - x >= SHORTEST_LITERAL) pushLiteral(bytes, bits, values.slice(x, end));
    else {
      end = x + runLength(values, x);
      pushRun(bytes, bits, end - x, values[x]);
    }
    x = end;
  }
  bytes.push(0, 0);
  return Uint8Array.from(bytes);
}
