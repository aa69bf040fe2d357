import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { asciiOf, hexDigits, lastWhere, rangeHolds } from '../../src/bmp/base';
import { selectedRange, selection } from '../inspector/selection';
import { byteRoles } from './boundaries';
import { bytesPerRow, visibleBytes } from './pages';

/** Each column's distance from its row's address. */
export function ColumnHeader(): JSX.Element {
  const columns = Array.from({ length: bytesPerRow.value }, (_, column) => hexDigits(column));
  return (
    <div class="hex-header mono quiet" aria-hidden="true">
      <span class="address">{l10n.t('Offset')}</span>
      <span>{columns.join(' ')}</span>
      <span>{l10n.t('Text')}</span>
    </div>
  );
}

export function HexRows({ cursor }: { cursor: number | undefined }): JSX.Element | null {
  if (!visibleBytes.value) return null;
  const { file, offset: first, bytes } = visibleBytes.value;
  const range = selectedRange.value;
  const { item } = selection.value;
  const perRow = bytesPerRow.value;
  const roleOf = byteRoles(file);

  const cells = Array.from(bytes, (value, place) => {
    const offset = first + place;
    const region = file.regions[lastWhere(file.regions, (candidate) => candidate.offset <= offset)];
    const isSelected = range !== undefined && rangeHolds(range, offset);
    const { ends, isPadding } = roleOf(region, offset);
    const classes = [
      isSelected ? 'selected' : item && item.length <= 1024 && rangeHolds(item, offset) && 'related',
      offset === cursor && 'cursor',
      offset === region.offset && 'first',
      isPadding && 'padding',
      ends && `ends-${ends}`,
    ];
    return { offset, value, isSelected, kind: region.kind, class: classes.filter(Boolean).join(' ') };
  });

  const rows = Array.from({ length: Math.ceil(cells.length / perRow) }, (_, row) =>
    cells.slice(row * perRow, (row + 1) * perRow),
  );
  return (
    <>
      {rows.map((row, place) => (
        <div key={place} class="hex-row" role="row" aria-rowindex={Math.floor(row[0].offset / perRow) + 1}>
          <span class="address quiet" role="rowheader">
            {hexDigits(row[0].offset, 8)}
          </span>
          <span class="hex" role="presentation" style={{ width: `${3 * perRow}ch` }}>
            {row.map((cell, column) => (
              <span
                key={column}
                id={cell.offset === cursor ? 'byte-cursor' : undefined}
                class={cell.class}
                role="gridcell"
                aria-selected={cell.isSelected}
                data-offset={cell.offset}
                data-region={cell.kind}
              >
                {hexDigits(cell.value)}
              </span>
            ))}
          </span>
          <span class="ascii" aria-hidden="true" style={{ width: `${perRow}ch` }}>
            {row.map((cell, column) => (
              <span key={column} class={cell.class} data-text-offset={cell.offset} data-region={cell.kind}>
                {asciiOf(cell.value)}
              </span>
            ))}
          </span>
        </div>
      ))}
    </>
  );
}
