import { computed, effect, signal } from '@preact/signals';
import type { Adjustments, DisplayChoices } from '../../src/bmp/write';
import type { ExportForm } from '../../src/protocol';
import { ask, fileChanges } from '../host/link';
import { query } from '../host/query';
import { Camera } from '../viewport/camera';
import { showStage } from '../viewport/pageState';
import type { PaintState } from '../viewport/tileSheet';

export const setup = query((abort) => ask('exportStart', null, abort));

const changedForm = signal<ExportForm>();
export const form = computed(() => changedForm.value ?? setup.value?.form);

export function changeForm(change: Partial<ExportForm>): void {
  if (form.value) changedForm.value = { ...form.value, ...change };
}

export function choose(change: Partial<DisplayChoices>): void {
  if (form.value) changeForm({ choices: { ...form.value.choices, ...change } });
}

export function adjust(change: Adjustments): void {
  choose({ adjustments: { ...form.value?.choices.adjustments, ...change } });
}

export const outcome = query(
  (abort) => (form.value && fileChanges.value >= 0 ? ask('exportPreview', form.value, abort) : undefined),
  { keepLast: true },
);

export const paint = signal<PaintState>({ stage: 'loading' });

export const camera = new Camera(
  computed(() => {
    const summary = outcome.value?.summary;
    return summary && { width: summary.width, height: summary.height, aspect: 1 };
  }),
);

effect(() => {
  const { failure, summary, serial } = outcome.value ?? {};
  if (failure !== undefined) showStage('failed');
  else showStage(summary && serial === undefined ? 'settled' : paint.value.stage);
});
