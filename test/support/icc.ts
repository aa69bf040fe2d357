// Builds small ICC profiles from the ICC specification.
import { ascii, join, u32 } from './build';

const be32 = (value) => u32(value).reverse();
const xyz = (values) => [...ascii('XYZ \0\0\0\0'), ...values.flatMap((v) => be32(Math.round(v * 65536)))];

const D50 = [0.9642, 1, 0.8249];
/** sRGB's red, green and blue, adapted to D50. */
export const SRGB_PRIMARIES = [
  [0.4361, 0.2225, 0.0139],
  [0.3851, 0.7169, 0.0971],
  [0.1431, 0.0606, 0.7141],
];

export const textDescription = (text) => join(ascii('desc\0\0\0\0'), be32(text.length + 1), ascii(text), [0]);

export const unicodeDescription = (text) =>
  join(
    ascii('mluc\0\0\0\0'),
    [1, 12].flatMap(be32),
    ascii('enGB'),
    [2 * text.length, 28].flatMap(be32),
    Buffer.from(text, 'utf16le').swap16(),
  );

/** A display profile whose tone curves are straight: its values are linear light. */
export function linearProfile({ description = textDescription('Linear'), primaries = SRGB_PRIMARIES } = {}) {
  const straight = [...ascii('curv\0\0\0\0'), ...be32(0)];
  const tags = Object.entries({
    desc: description,
    wtpt: xyz(D50),
    rXYZ: xyz(primaries[0]),
    gXYZ: xyz(primaries[1]),
    bXYZ: xyz(primaries[2]),
    rTRC: straight,
    gTRC: straight,
    bTRC: straight,
  });
  const bodies = tags.map(([, data]) => join(data, new Uint8Array(-data.length & 3)));
  let size = 132 + 12 * tags.length;
  const table = tags.flatMap(([signature, data], tag) => {
    const offset = size;
    size += bodies[tag].length;
    return [...ascii(signature), ...be32(offset), ...be32(data.length)];
  });
  const header = new Uint8Array(128);
  header.set([...be32(size), ...be32(0), ...be32(0x02100000), ...ascii('mntrRGB XYZ '), 7, 228, 0, 2, 0, 29]);
  header.set(ascii('acsp'), 36);
  header.set(xyz(D50).slice(8), 68);
  return join(header, be32(tags.length), table, ...bodies);
}
