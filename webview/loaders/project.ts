// The loaders that the workspace names, and what they make of the file as written.
import { computed } from '@preact/signals';
import type { Finding } from '../../src/bmp/diagnose';
import { ask, loaderSettingChanges } from '../host/link';
import { query } from '../host/query';
import { report } from '../inspector/scans';
import { subject } from '../inspector/state';

/** It waits for the diagnosis, which waits for the picture. */
const occasion = computed(() => report.value && `${subject.value?.revision} ${loaderSettingChanges.value}`);

const loaderReport = query((abort) => (occasion.value ? ask('loaderReport', null, abort) : undefined), {
  keepLast: true,
});

export const projectLoaders = computed(() => loaderReport.value?.loaders ?? []);
export const loaderFindings = computed(() => loaderReport.value?.findings ?? []);

/** The file's own errors come first, since a refusal often follows from them. */
export function withLoaderFindings(own: readonly Finding[]): Finding[] {
  const place = own.findLastIndex(({ severity }) => severity === 'error') + 1;
  return [...own.slice(0, place), ...loaderFindings.value, ...own.slice(place)];
}
