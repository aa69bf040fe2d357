// Imported first by the worker, which takes its translations from the thread that started it.
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import * as l10n from '@vscode/l10n';

const KEY = 'bmpInspector.translations';

export function shareWithWorkers(translations: l10n.l10nJsonFormat): void {
  setEnvironmentData(KEY, translations);
}

const contents = getEnvironmentData(KEY) as l10n.l10nJsonFormat | undefined;
if (contents) l10n.config({ contents });
