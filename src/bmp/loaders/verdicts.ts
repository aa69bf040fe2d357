// What the loaders make of a file, as verdicts and as findings.
import type { Task } from '../base';
import type { Finding } from '../diagnose';
import type { Bitmap } from '../inspect';
import { Judge } from './judge';
import { LOADERS } from './known';
import type { Loader, LoaderVerdict } from './loader';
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

export async function judgeLoaders(bitmap: Bitmap, task: Task, fileName?: string): Promise<LoaderVerdict[]> {
  const judge = await judgeFor(bitmap, task, fileName);
  const verdicts: LoaderVerdict[] = [];
  for (const loader of LOADERS) verdicts.push(await judge.verdictOf(loader));
  return verdicts;
}

export function loaderFindings({ name, outcome, reasons }: LoaderVerdict): Finding[] {
  const isRefused = outcome === 'refused';
  return reasons.map(({ offset, length, message }) => ({
    code: isRefused ? 'loader-refuses' : 'loader-shows-wrongly',
    severity: 'error',
    offset,
    length,
    message: `${isRefused ? `${name} refuses the file.` : `${name} shows a wrong picture.`} ${message}`,
  }));
}
