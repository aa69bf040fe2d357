// The whole file as one bar. Small regions are widened, or the headers of a large file would vanish.
import * as l10n from '@vscode/l10n';
import type { JSX, TargetedMouseEvent } from 'preact';
import { byteCount, clamp, endOf, hex, rangeHolds } from '../../src/bmp/base';
import type { Outline, RegionOutline } from '../../src/protocol';
import { endHover, hover } from '../details/Tooltip';
import { selectedRange } from '../inspector/selection';
import { firstByte } from '../inspector/state';
import { goToByte } from './HexView';

/** A click this near a region's left edge means its first byte. */
const EDGE_PIXELS = 6;
/** A narrower region is too small to aim within. */
const AIMABLE_PIXELS = 120;
const MOST_TITLES = 8;

function offsetAt({ offset, length }: RegionOutline, event: TargetedMouseEvent<HTMLElement>): number {
  const { left, width } = event.currentTarget.getBoundingClientRect();
  const isKeyboard = event.type === 'click' && event.detail === 0;
  if (isKeyboard || width < AIMABLE_PIXELS || event.clientX - left < EDGE_PIXELS) return offset;
  return offset + clamp(Math.floor((length * (event.clientX - left)) / (width - 1)), 0, length - 1);
}

export function FileMap({ file }: { file: Outline }): JSX.Element {
  const marked = selectedRange.value?.offset ?? firstByte.value;
  return (
    <div class="file-map" role="group" aria-label={l10n.t('Map of the file')} onPointerLeave={endHover}>
      {file.regions.map((region) => {
        const { kind, title, offset, length } = region;
        const facts = [
          [l10n.t('Offsets'), l10n.t('{0} to {1}', hex(offset), hex(endOf(region) - 1))],
          [l10n.t('Length'), byteCount(length)],
        ] as const;
        return (
          <button
            key={offset}
            data-region={kind}
            style={{ flexGrow: (100 * length) / file.length }}
            aria-label={l10n.t('{0}, {1} at {2}', title, byteCount(length), hex(offset))}
            onClick={(event) => goToByte(offsetAt(region, event))}
            onPointerMove={(event) => hover(event, `region ${offset}`, () => [{ title, facts, lines: [] }])}
          >
            {file.regions.length <= MOST_TITLES && <span>{title}</span>}
            {rangeHolds(region, marked) && <i style={{ left: `${(100 * (marked - offset)) / length}%` }} />}
          </button>
        );
      })}
    </div>
  );
}
