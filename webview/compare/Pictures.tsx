import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { dimensions } from '../../src/bmp/base';
import type { Size } from '../../src/bmp/base';
import type { CompareOutline, CompareSide } from '../../src/protocol';
import { ask, settings } from '../host/link';
import { Failure } from '../viewport/Failure';
import type { Framing } from '../viewport/framing';
import { drawGrid, drawOutline } from '../viewport/marks';
import { Viewport } from '../viewport/Viewport';
import type { SheetSpec } from '../viewport/Viewport';
import {
  camera,
  cursor,
  describeBoth,
  differencePaint,
  failureOfSide,
  flippedTo,
  mode,
  paints,
  SIDES,
  tolerance,
} from './state';

function sheetOf(
  sheet: CompareSide | 'difference',
  revision: number,
  size: Size | undefined,
  look?: SheetSpec['look'],
): SheetSpec[] {
  if (!size) return [];
  const paint = sheet === 'difference' ? differencePaint : paints[sheet];
  const allowed = sheet === 'difference' ? tolerance.value : 0;
  const source: SheetSpec['source'] = {
    width: size.width,
    height: size.height,
    key: `${sheet} ${revision} ${allowed}`,
    fetch: (spec, abort) =>
      sheet === 'difference'
        ? ask('differenceTile', { tolerance: allowed, spec }, abort)
        : ask('compareTile', { side: sheet, spec }, abort),
  };
  return [{ name: sheet, source, look, onPaint: (state) => (paint.value = state) }];
}

function drawMarks(context: CanvasRenderingContext2D, framing: Framing): void {
  if (settings.value.pixelGrid) drawGrid(context, framing);
  if (cursor.value) drawOutline(context, framing, { ...cursor.value, width: 1, height: 1 });
}

function Figure({
  caption,
  sheets,
  failure,
}: {
  caption: string;
  sheets: SheetSpec[];
  failure?: string;
}): JSX.Element {
  return (
    <div class="figure">
      <p class="caption">{caption}</p>
      <div class="stage">
        <Viewport
          label={caption}
          camera={camera}
          sheets={sheets}
          cursor={cursor}
          drawMarks={drawMarks}
          describe={describeBoth}
          onPick={(pixel) => (cursor.value = pixel)}
        />
        {failure !== undefined && <Failure message={failure} />}
      </div>
    </div>
  );
}

export function Pictures({ files }: { files: CompareOutline }): JSX.Element {
  const { revision, sides } = files;
  const ofSide = (side: CompareSide, look?: SheetSpec['look']): SheetSpec[] =>
    sheetOf(side, revision, sides[side].outline.picture, look);
  const captionOf = (side: CompareSide): string => {
    const { name, outline } = sides[side];
    return [`${side.toUpperCase()}: ${name}`, outline.picture && dimensions(outline.picture), outline.format]
      .filter(Boolean)
      .join(' · ');
  };

  if (mode.value === 'side-by-side') {
    return (
      <>
        {SIDES.map((side) => (
          <Figure key={side} caption={captionOf(side)} sheets={ofSide(side)} failure={failureOfSide(side)} />
        ))}
      </>
    );
  }
  if (mode.value === 'flip') {
    const shown = flippedTo.value;
    // Both stay loaded, so that the flip is instant.
    const sheets = SIDES.flatMap((side) => ofSide(side, side === shown ? undefined : 'hidden'));
    return <Figure caption={captionOf(shown)} sheets={sheets} failure={failureOfSide(shown)} />;
  }
  const [a, b] = SIDES.map((side) => sides[side].outline.picture);
  const common = a && b && { width: Math.min(a.width, b.width), height: Math.min(a.height, b.height) };
  return (
    <Figure
      caption={l10n.t('Differing pixels, over a dimmed picture of A')}
      sheets={[...ofSide('a', 'dimmed'), ...sheetOf('difference', revision, common)]}
      failure={failureOfSide('a') ?? failureOfSide('b')}
    />
  );
}
