import type { JSX } from 'preact';
import type { Size } from '../../src/bmp/geometry';
import { dimensions } from '../../src/bmp/text';
import type { CompareOutline, CompareSide } from '../../src/protocol';
import { ask, settings } from '../host/link';
import { Failure } from '../viewport/Failure';
import type { Frame } from '../viewport/frame';
import { drawGrid, drawOutline } from '../viewport/marks';
import { Viewport } from '../viewport/Viewport';
import type { LayerSpec } from '../viewport/Viewport';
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
} from './state';

function layerOf(
  layer: CompareSide | 'difference',
  revision: number,
  size: Size | undefined,
  look?: LayerSpec['look'],
): LayerSpec[] {
  if (!size) return [];
  const paint = layer === 'difference' ? differencePaint : paints[layer];
  const source: LayerSpec['source'] = {
    width: size.width,
    height: size.height,
    key: `${layer} ${revision}`,
    fetch: (spec, abort) => ask('compareTile', { layer, spec }, abort),
  };
  return [{ name: layer, source, look, onPaint: (state) => (paint.value = state) }];
}

function drawMarks(context: CanvasRenderingContext2D, frame: Frame): void {
  if (settings.value.pixelGrid) drawGrid(context, frame);
  if (cursor.value) drawOutline(context, frame, { ...cursor.value, width: 1, height: 1 });
}

function Figure({
  caption,
  layers,
  failure,
}: {
  caption: string;
  layers: LayerSpec[];
  failure?: string;
}): JSX.Element {
  return (
    <div class="figure">
      <p class="caption">{caption}</p>
      <div class="stage">
        <Viewport
          label={caption}
          camera={camera}
          layers={layers}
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
  const ofSide = (side: CompareSide, look?: LayerSpec['look']): LayerSpec[] =>
    layerOf(side, revision, sides[side].outline.picture, look);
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
          <Figure key={side} caption={captionOf(side)} layers={ofSide(side)} failure={failureOfSide(side)} />
        ))}
      </>
    );
  }
  if (mode.value === 'flip') {
    const shown = flippedTo.value;
    // Both stay loaded, so that the flip is instant.
    const layers = SIDES.flatMap((side) => ofSide(side, side === shown ? undefined : 'hidden'));
    return <Figure caption={captionOf(shown)} layers={layers} failure={failureOfSide(shown)} />;
  }
  const [a, b] = SIDES.map((side) => sides[side].outline.picture);
  const common = a && b && { width: Math.min(a.width, b.width), height: Math.min(a.height, b.height) };
  return (
    <Figure
      caption="Differing pixels over A, from yellow (slight) to red (large)"
      layers={[...ofSide('a', 'dimmed'), ...layerOf('difference', revision, common)]}
      failure={failureOfSide('a') ?? failureOfSide('b')}
    />
  );
}
