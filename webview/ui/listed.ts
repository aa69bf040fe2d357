import * as l10n from '@vscode/l10n';

/** Joins the phrases that are there, with the language's own comma. */
export const listed = (phrases: readonly (string | false | undefined)[]): string =>
  phrases.reduce<string>(
    (list, next) => (list && next ? l10n.t('{0}, {1}', list, next) : list || next || ''),
    '',
  );
