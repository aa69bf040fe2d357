// What the project's loaders make of an open file.
import type * as vscode from 'vscode';
import type { Task } from '../../bmp/base';
import type { Finding } from '../../bmp/diagnose';
import type { Bitmap } from '../../bmp/inspect';
import { judgeLoaders, loaderFindings } from '../../bmp/loaders';
import { AS_WRITTEN } from '../../protocol';
import type { LoaderReport } from '../../protocol';
import type { Revision } from '../document/revision';
import { nameOf } from '../fileAccess';
import { projectLoaders } from './setting';

/** The inspector also opens arrays, memory and other pictures, which nobody gives to a loader. */
const isMeantAsBitmap = ({ file }: Bitmap, name: string): boolean =>
  file.container === 'bmp' || (file.container !== 'raw' && /\.(bmp|dib|rle)$/i.test(name));

/** A problem is known by its code and offset, so loaders that stumble on one field share one. */
function merged(findings: readonly Finding[]): Finding[] {
  const byPlace = new Map<string, Finding>();
  for (const finding of findings) {
    const place = `${finding.code} ${finding.offset}`;
    const earlier = byPlace.get(place);
    byPlace.set(place, earlier ? { ...earlier, message: `${earlier.message}\n${finding.message}` } : finding);
  }
  return [...byPlace.values()];
}

export async function loaderReport(uri: vscode.Uri, revision: Revision, task: Task): Promise<LoaderReport> {
  const { loaders } = projectLoaders(uri);
  const bitmap = loaders.length > 0 ? await revision.bitmap(AS_WRITTEN) : undefined;
  const name = nameOf(uri);
  const verdicts =
    bitmap && isMeantAsBitmap(bitmap, name) ? await judgeLoaders(bitmap, task, name, loaders) : [];
  return {
    loaders: loaders.map((loader) => ({ id: loader.id, name: loader.name })),
    findings: merged(verdicts.flatMap(loaderFindings)),
  };
}
