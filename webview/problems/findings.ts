import { computed } from '@preact/signals';
import { report } from '../inspector/scans';
import { withLoaderFindings } from '../loaders/project';

/** The file's own findings, and those of the loaders that the workspace names. */
export const findings = computed(() => withLoaderFindings(report.value?.findings ?? []));
