// What was last exported for each library. The size and rotation belong to one picture, and are not kept.
import type * as vscode from 'vscode';
import { alphaOf } from '../../bmp/base';
import { offerOf } from '../../bmp/write';
import type { DisplayChoices, TargetId } from '../../bmp/write';

const keyOf = (target: TargetId | undefined): string => `exportChoices.${target ?? 'plain'}`;

const wholeNumber = (value: unknown): number | undefined =>
  typeof value === 'number' && Number.isInteger(value) ? value : undefined;

/** Any part of an unknown shape falls back to its default. */
export function keptChoices(memory: vscode.Memento, target?: TargetId): DisplayChoices {
  const stored = memory.get<Record<string, unknown> | null>(keyOf(target));
  const kept = stored?.version === 1 ? stored : {};
  const [threshold, background] = [kept.threshold, kept.background].map(wholeNumber);
  return {
    target,
    format: offerOf(target).formats.find(({ name }) => name === kept.format)?.name,
    as: kept.as === 'binary' ? 'binary' : 'c',
    dither: kept.dither === true,
    adjustments: {
      invert: kept.invert === true,
      threshold: threshold !== undefined && threshold >= 0 && threshold <= 255 ? threshold : undefined,
      background: background !== undefined && alphaOf(background) === 255 ? background : undefined,
    },
  };
}

export function keepChoices(memory: vscode.Memento, choices: DisplayChoices): Thenable<void> {
  const { target, format, as, dither, adjustments } = choices;
  const { invert, threshold, background } = adjustments;
  return memory.update(keyOf(target), { version: 1, format, as, dither, invert, threshold, background });
}
