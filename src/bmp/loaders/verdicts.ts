// What the loaders make of a file, as verdicts and as findings.
import * as l10n from '@vscode/l10n';
import { sentences } from '../base';
import type { Task } from '../base';
import type { Finding } from '../diagnose';
import type { Bitmap } from '../inspect';
import { Judge } from './judge';
import { LOADERS } from './known';
import type { Loader, LoaderReason, LoaderVerdict } from './loader';
import { findDamage } from './scans/damage';

const judgeFor = async (bitmap: Bitmap, task: Task, fileName?: string): Promise<Judge> =>
  new Judge(bitmap, task, { fileName, damage: await findDamage(bitmap.source, task) });

/** Some loaders go by the file's name; without one, it is taken to suit them. */
export async function judgeLoader(
  loader: Loader,
  bitmap: Bitmap,
  task: Task,
  fileName?: string,
): Promise<LoaderVerdict> {
  return (await judgeFor(bitmap, task, fileName)).verdictOf(loader);
}

export async function judgeLoaders(
  bitmap: Bitmap,
  task: Task,
  fileName?: string,
  loaders = LOADERS,
): Promise<LoaderVerdict[]> {
  const judge = await judgeFor(bitmap, task, fileName);
  const verdicts: LoaderVerdict[] = [];
  for (const loader of loaders) verdicts.push(await judge.verdictOf(loader));
  return verdicts;
}

function headlineOf({ name, outcome }: LoaderVerdict, { crashes }: LoaderReason): string {
  if (crashes) return l10n.t('{0} may crash on the file.', name);
  return outcome === 'refused'
    ? l10n.t('{0} refuses the file.', name)
    : l10n.t('{0} shows a wrong picture.', name);
}

export const loaderFindings = (verdict: LoaderVerdict): Finding[] =>
  verdict.reasons.map((reason) => ({
    code: verdict.outcome === 'refused' ? 'loader-refuses' : 'loader-shows-wrongly',
    severity: 'error',
    offset: reason.offset,
    length: reason.length,
    message: sentences(headlineOf(verdict, reason), reason.message),
  }));
