import { computed, effect, signal } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { Point } from '../../src/bmp/base';
import type { CameraPosition, CompareSide } from '../../src/protocol';
import { pixelCard } from '../details/cards';
import type { Card } from '../details/cards';
import { ask, editorApi, fileChanges, trouble } from '../host/link';
import { query } from '../host/query';
import { isCameraPosition, isCount, isText, oneOf, restore, shaped } from '../host/restore';
import { Camera } from '../viewport/camera';
import { showStage } from '../viewport/pageState';
import type { PaintState } from '../viewport/tileSheet';

export type Mode = 'side-by-side' | 'flip' | 'difference';

export const SIDES: readonly CompareSide[] = ['a', 'b'];

/** Two levels differ by 255 at the most. */
export const LARGEST_TOLERANCE = 254;

interface SavedComparison {
  readonly version: 2;
  /** For the host, which opens the files again after a reload. */
  readonly uris?: Readonly<Record<CompareSide, string>>;
  readonly tolerance: number;
  readonly mode: Mode;
  readonly cursor?: Point;
  readonly camera?: CameraPosition;
}

const saved = restore<SavedComparison>(
  editorApi.getState(),
  { version: 2, mode: 'side-by-side', tolerance: 0 },
  {
    version: oneOf(2),
    uris: shaped({ a: isText, b: isText }),
    tolerance: (value) => isCount(value) && Number(value) <= LARGEST_TOLERANCE,
    mode: oneOf('side-by-side', 'flip', 'difference'),
    cursor: shaped({ x: isCount, y: isCount }),
    camera: isCameraPosition,
  },
);

export const mode = signal(saved.mode);
export const tolerance = signal(saved.tolerance);
export const flippedTo = signal<CompareSide>('a');
export const cursor = signal(saved.cursor);
export const paints = {
  a: signal<PaintState>({ stage: 'loading' }),
  b: signal<PaintState>({ stage: 'loading' }),
};
export const differencePaint = signal<PaintState>({ stage: 'loading' });

export const files = query(
  (abort) => {
    trouble.value = undefined;
    return fileChanges.value >= 0 ? ask('sides', null, abort) : undefined;
  },
  {
    keepLast: true,
  },
);
/** Goes up when the person starts a cancelled comparison again. */
export const attempts = signal(0);
export const isCancelled = signal(false);

export const comparison = query(
  (abort) => {
    isCancelled.value = false;
    if (!files.value || attempts.value < 0) return undefined;
    return ask('comparison', null, abort, () => (isCancelled.value = true));
  },
  { keepLast: true },
);

export const countBeyond = query((abort) =>
  mode.value === 'difference' &&
  tolerance.value > 0 &&
  (comparison.value?.verdict === 'pixels-differ' || comparison.value?.verdict === 'sizes-differ')
    ? ask('countBeyond', tolerance.value, abort)
    : undefined,
);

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
    version: 2,
    uris: files.value ? { a: files.value.sides.a.uri, b: files.value.sides.b.uri } : saved.uris,
    tolerance: tolerance.value,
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
    const card = pixel ? pixelCard(pixel) : { title: l10n.t('This picture has no pixel here'), facts: [] };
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
