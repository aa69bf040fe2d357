import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { ask, reportTrouble } from '../host/link';
import { Tool } from '../ui/controls';
import { loaderFindings, projectLoaders } from './project';

/** Without an id, the file is for all the project's loaders. */
export function convertForLoaders(id?: string): void {
  ask('convertForLoaders', { id }).catch(reportTrouble);
}

/** Offered where one of the project's loaders does not load the file. */
export function ConvertForProject(): JSX.Element | null {
  if (loaderFindings.value.length === 0) return null;
  const names = projectLoaders.value.map(({ name }) => name);
  return (
    <Tool
      icon="convert"
      title={l10n.t('Write a copy that loads in {0}', names.join(', '))}
      onClick={() => convertForLoaders()}
    >
      {l10n.t('Make It Load')}
    </Tool>
  );
}
