// Sets the language as it is loaded, which is before any other module: their tables hold translated words.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as l10n from '@vscode/l10n';

export const LANGUAGES = ['en', 'zh-cn', 'zh-tw'];

/** Takes zh-cn, zh-CN and zh_CN. */
export const languageCalled = (given: string): string | undefined =>
  LANGUAGES.find((known) => known === given.toLowerCase().replace('_', '-'));

/** The last --lang before any "--". Commander reads it again later, and refuses a wrong one. */
function languageIn(words: readonly string[]): string | undefined {
  const options = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
  const values = options.map((word, at) =>
    word === '--lang' ? options.at(at + 1) : /^--lang=(.*)/.exec(word)?.[1],
  );
  return languageCalled(values.findLast((value) => value !== undefined) ?? 'en');
}

function loadLanguage(language = 'en'): string | undefined {
  if (language === 'en') return undefined;
  try {
    l10n.config({ contents: readFileSync(join(__dirname, `../l10n/bundle.l10n.${language}.json`), 'utf8') });
    return undefined;
  } catch (error) {
    return `The messages for ${language} cannot be read, so they are in English. ${String(error)}`;
  }
}

/** The system's locale is never consulted: scripts read what is printed. */
export const languageFailure = loadLanguage(languageIn(process.argv.slice(2)));
