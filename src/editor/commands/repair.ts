import * as l10n from '@vscode/l10n';
import type * as vscode from 'vscode';
import { Refusal } from '../../bmp/base';
import type { ByteSource, Task } from '../../bmp/base';
import { diagnose, repairWithOverrides } from '../../bmp/diagnose';
import type { Reading } from '../../bmp/diagnose';
import { AS_WRITTEN } from '../../protocol';
import type { View } from '../../protocol';
import { hasOverrides } from '../document/revision';
import { BITMAP_FILTER, editorOf, targetFile } from './context';
import type { Command } from './context';
import { pickAgain } from './pickAgain';
import { withProgress } from './progressBar';
import { saveNewFile } from './saveNewFile';

/** The repairs that match what the user is looking at. */
async function repairsFor(source: ByteSource, view: View, task: Task): Promise<readonly Reading[]> {
  if (hasOverrides(view) && !view.reading) return [await repairWithOverrides(source, view.overrides, task)];
  const { readings, unrepairable } = await diagnose(source, task);
  if (readings.length === 0) throw new Refusal(unrepairable ?? l10n.t('The file has nothing to repair.'));
  const chosen = view.reading && readings.at(view.reading.index);
  if (!chosen) return readings;
  if (!hasOverrides(view)) return [chosen];
  const both = await repairWithOverrides(chosen.source, view.overrides, task);
  return [
    { ...both, changes: [...chosen.changes, ...both.changes], losses: [...chosen.losses, ...both.losses] },
  ];
}

async function chooseReading(
  memory: vscode.Memento,
  readings: readonly Reading[],
): Promise<Reading | undefined> {
  if (readings.length === 1) return readings[0];
  const items = readings.map((reading) => ({
    label: reading.label,
    detail: reading.changes.join(' '),
    reading,
  }));
  return (await pickAgain(memory, 'reading', items, l10n.t('Which picture was meant?')))?.reading;
}

export const saveRepairedCopy: Command = async (context, given, givenView) => {
  const original = await targetFile(given, { filters: BITMAP_FILTER });
  if (!original) return;
  const isView = typeof givenView === 'object' && givenView !== null && 'overrides' in givenView;
  const view = isView ? (givenView as View) : (editorOf(context, original)?.status?.view ?? AS_WRITTEN);
  const source = await context.files.open(original);
  const reading = await chooseReading(
    context.memory,
    await withProgress(l10n.t('Checking the file'), (task) => repairsFor(source, view, task)),
  );
  if (!reading) return;
  const { changes, losses } = reading;
  await saveNewFile(context, {
    original,
    ending: '-repaired.bmp',
    make: () => ({ content: reading.source, notes: [...losses, ...changes], losesData: losses.length > 0 }),
  });
};
