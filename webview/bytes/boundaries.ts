// Where the items of a file end, so that the hex view can rule a line after each.
import { endOf } from '../../src/bmp/base';
import type { Outline, RegionOutline } from '../../src/protocol';

export interface ByteRole {
  /** An item is a field, a palette entry or a pixel of several bytes. */
  readonly ends?: 'item' | 'row';
  readonly isPadding?: boolean;
}

function roleInRow({ layout, rowBytes }: Outline, offset: number): ByteRole {
  if (!layout || rowBytes === undefined) return {};
  const done = ((offset - layout.pixelOffset) % layout.stride) + 1;
  const isPadding = done > rowBytes;
  if (done === layout.stride) return { ends: 'row', isPadding };
  const endsPixel = layout.bitCount > 8 && !isPadding && (8 * done) % layout.bitCount === 0;
  return { ends: endsPixel ? 'item' : undefined, isPadding };
}

export function byteRoles(file: Outline): (region: RegionOutline, offset: number) => ByteRole {
  const fieldEnds = new Set(file.structures.flatMap(({ fields }) => fields.map(endOf)));
  return (region, offset) => {
    if (region.kind === 'pixels') return roleInRow(file, offset);
    const entrySize = region.kind === 'palette' ? file.palette?.entrySize : undefined;
    const endsItem = entrySize ? (offset + 1 - region.offset) % entrySize === 0 : fieldEnds.has(offset + 1);
    return { ends: endsItem ? 'item' : undefined };
  };
}
