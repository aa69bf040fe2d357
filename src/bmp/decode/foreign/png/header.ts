// The IHDR and pHYs chunks.
import * as l10n from '@vscode/l10n';
import { grouped, Refusal } from '../../../base';
import { BYTE, fieldTable, readValues, tableSize } from '../../../format';
import type { FieldTable, FieldType } from '../../../format';
import { requireUsableSize } from '../claimedSize';
import { PNG_NUMBER } from './chunks';

export const COLOUR_TYPE = { grey: 0, rgb: 2, indexed: 3, greyAlpha: 4, rgba: 6 } as const;
/** A row takes its time, however short it is. */
const MOST_ROWS = 1_000_000;

const LAYOUTS: Readonly<Partial<Record<number, { channels: number; depths: readonly number[] }>>> = {
  [COLOUR_TYPE.grey]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [COLOUR_TYPE.rgb]: { channels: 3, depths: [8, 16] },
  [COLOUR_TYPE.indexed]: { channels: 1, depths: [1, 2, 4, 8] },
  [COLOUR_TYPE.greyAlpha]: { channels: 2, depths: [8, 16] },
  [COLOUR_TYPE.rgba]: { channels: 4, depths: [8, 16] },
};

const tableOf = <Key extends string>(types: Record<Key, FieldType>): FieldTable<Key, never> =>
  fieldTable(
    (Object.keys(types) as Key[]).map((key) => ({ key, name: key, type: types[key], meaning: () => key })),
  );

export const IHDR = tableOf({
  width: PNG_NUMBER,
  height: PNG_NUMBER,
  depth: BYTE,
  colourType: BYTE,
  compression: BYTE,
  filter: BYTE,
  interlace: BYTE,
});

export const PHYS = tableOf({ x: PNG_NUMBER, y: PNG_NUMBER, unit: BYTE });
export const UNIT_METRE = 1;

export type PngHeader = Readonly<Record<(typeof IHDR)[number]['key'] | 'channels', number>>;

export function readHeader(data: Uint8Array | undefined): PngHeader {
  if (data?.length !== tableSize(IHDR)) throw new Refusal(l10n.t('The PNG has no whole IHDR chunk.'));
  const header = readValues(IHDR, data);
  const { depth, colourType, compression, filter, interlace } = header;
  const layout = LAYOUTS[colourType];
  if (!layout?.depths.includes(depth)) {
    throw new Refusal(
      l10n.t(
        'The PNG has colour type {0} at depth {1}, which the format does not define.',
        colourType,
        depth,
      ),
    );
  }
  if (compression !== 0 || filter !== 0 || interlace > 1) {
    throw new Refusal(
      l10n.t('The PNG names a compression, filter or interlace method that the format does not define.'),
    );
  }
  requireUsableSize('PNG', header);
  if (header.height > MOST_ROWS) {
    throw new Refusal(
      l10n.t('The PNG has {0} rows; the limit is {1}.', grouped(header.height), grouped(MOST_ROWS)),
    );
  }
  return { ...header, channels: layout.channels };
}
