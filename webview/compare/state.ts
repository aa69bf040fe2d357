import { computed, effect, signal } from '@preact/signals';
import type { Point } from '../../src/bmp/base';
import type { CompareSide } from '../../src/protocol';
import { pixelCard } from '../details/cards';
import type { Card } from '../details/cards';
import { ask, editorApi, fileChanges } from '../host/link';
import { query } from '../host/query';
import { isCameraPosition, isCount, oneOf, restore, shaped } from '../host/restore';
import { Camera } from '../viewport/camera';
import type { CameraPosition } from '../viewport/camera';
import { showStage } from '../viewport/pageState';
import type { PaintState } from '../viewport/tileSheet';

export type Mode = 'side-by-side' | 'flip' | 'difference';

export const SIDES: readonly CompareSide[] = ['a', 'b'];

interface SavedComparison {
  readonly mode: Mode;
  readonly cursor?: Point;
  readonly camera?: CameraPosition;
}

const saved = restore<SavedComparison>(
  editorApi.getState(),
  { mode: 'side-by-side' },
  {
    mode: oneOf('side-by-side', 'flip', 'difference'),
    cursor: shaped({ x: isCount, y: isCount }),
    camera: isCameraPosition,
  },
);

export const mode = signal(saved.mode);
export const flippedTo = signal<CompareSide>('a');
export const cursor = signal(saved.cursor);
export const paints = {
  a: signal<PaintState>({ stage: 'loading' }),
  b: signal<PaintState>({ stage: 'loading' }),
};
export const differencePaint = signal<PaintState>({ stage: 'loading' });

export const files = query((abort) => (fileChanges.value >= 0 ? ask('sides', null, abort) : undefined), {
  keepLast: true,
});
export const comparison = query((abort) => files.value && ask('comparison', null, abort));

/** Both pictures lie in one scene, with their top left corners together. */
export const camera = new Camera(
  computed(() => {
    const pictures = SIDES.flatMap((side) => files.value?.sides[side].outline.picture ?? []);
    const largest = (measure: 'width' | 'height'): number =>
      Math.max(...pictures.map((picture) => picture[measure]));
    return pictures.length > 0
      ? { width: largest('width'), height: largest('height'), aspect: 1 }
      : undefined;
  }),
);

camera.position.value = saved.camera;
effect(() =>
  editorApi.setState({
    mode: mode.value,
    cursor: cursor.value,
    camera: camera.position.value,
  } satisfies SavedComparison),
);

export function failureOfSide(side: CompareSide): string | undefined {
  const paint = paints[side].value;
  return files.value?.sides[side].outline.failure ?? (paint.stage === 'failed' ? paint.message : undefined);
}

export async function describeBoth(point: Point, abort: AbortSignal): Promise<Card[]> {
  const pixels = await ask('locateBoth', point, abort);
  return SIDES.map((side) => {
    const pixel = pixels[side];
    const card = pixel ? pixelCard(pixel) : { title: 'no pixel here', facts: [] };
    return { ...card, title: `${side.toUpperCase()}: ${card.title}`, lines: [] };
  });
}

export const cursorCards = query(
  (abort) => files.value && cursor.value && describeBoth(cursor.value, abort),
  { keepLast: true },
);

effect(() => {
  const shown = mode.value === 'difference' ? [paints.a, differencePaint] : [paints.a, paints.b];
  const stages = shown.map((paint) => paint.value.stage);
  if (SIDES.some((side) => failureOfSide(side) !== undefined)) stages.push('failed');
  showStage((['failed', 'loading', 'painted'] as const).find((stage) => stages.includes(stage)) ?? 'settled');
});
