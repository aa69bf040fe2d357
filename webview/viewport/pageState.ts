import type { PaintState } from './tileSheet';

/** Tells tests and benchmarks how far the picture has come. */
export function showStage(stage: PaintState['stage']): void {
  document.body.dataset.state = stage === 'settled' ? 'painted' : stage;
  document.body.dataset.settled = String(stage === 'settled');
}
