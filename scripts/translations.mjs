// Fails on a translation that is missing, stale, or has other placeholders than its English text.
// With --write it first drops the stale ones, and makes each package.nls file again from its language's bundle.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { getL10nJson } from '@vscode/l10n-dev';
import { root } from './bundle.mjs';

const LANGUAGES = ['zh-cn', 'zh-tw'];
/** Placeholders, icons and command links. */
const FIXED_PARTS = /\{\w+\}|\$\([\w~-]+\)|\(command:[^)]*\)/g;

const textOf = (file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : '');
const jsonOf = (file) => JSON.parse(textOf(file) || '{}');
const printed = (json) => `${JSON.stringify(json, undefined, 2)}\n`;
const fixedPartsOf = (text) => [...new Set(text.match(FIXED_PARTS))].sort().join(' ');

const manifestTexts = jsonOf('package.nls.json');
const isPage = (text) => text.endsWith('.md');
const translatedPage = (page, language) => page.replace(/\.md$/, `.${language}.md`);

async function englishMessages() {
  const files = ['src', 'webview'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => ({ contents: textOf(join(folder, name)), extension: extname(name) })),
  );
  const inSource = await getL10nJson(files.filter(({ contents }) => contents.includes('l10n.t(')));
  return new Set([...Object.keys(inSource), ...Object.values(manifestTexts).filter((text) => !isPage(text))]);
}

function* bundleComplaints(file, messages) {
  const bundle = jsonOf(file);
  for (const message of messages) {
    if (!bundle[message]) yield `${file}: missing: ${JSON.stringify(message)}`;
    else if (fixedPartsOf(bundle[message]) !== fixedPartsOf(message))
      yield `${file}: placeholders differ: ${JSON.stringify(message)}`;
  }
  for (const message of Object.keys(bundle))
    if (!messages.has(message)) yield `${file}: stale: ${JSON.stringify(message)}`;
}

/** A translated page of the walkthrough names the digest of the English one that it was made from. */
function* pageComplaints(language) {
  for (const page of Object.values(manifestTexts).filter(isPage)) {
    const digest = createHash('sha256').update(textOf(page)).digest('hex').slice(0, 12);
    const mark = `<!-- translates ${digest} -->`;
    const file = translatedPage(page, language);
    if (!textOf(file).includes(mark))
      yield `${file}: missing or stale: translate ${page}, and end with ${mark}`;
  }
}

function* manifestComplaints(value, key) {
  if (typeof value === 'object') {
    for (const [name, inner] of Object.entries(value))
      yield* manifestComplaints(inner, Array.isArray(value) ? key : name);
  } else if (/^(title|label|markdown)$|[dD]escriptions?$|Name$/.test(key) && !/^BMP Inspector$/.test(value)) {
    if (!(value.slice(1, -1) in manifestTexts)) yield `package.json: not in package.nls.json: ${value}`;
  }
}

const messages = await englishMessages();
const { description, contributes, capabilities } = jsonOf('package.json');
const complaints = [...manifestComplaints({ description, contributes, capabilities })];
for (const language of LANGUAGES) {
  const [bundleFile, manifestFile] = [`l10n/bundle.l10n.${language}.json`, `package.nls.${language}.json`];
  const bundle = jsonOf(bundleFile);
  const manifest = Object.entries(manifestTexts).map(([key, text]) => [
    key,
    isPage(text) ? translatedPage(text, language) : bundle[text],
  ]);
  if (process.argv.includes('--write')) {
    const kept = [...messages].sort().map((message) => [message, bundle[message]]);
    writeFileSync(join(root, bundleFile), printed(Object.fromEntries(kept)));
    writeFileSync(join(root, manifestFile), printed(Object.fromEntries(manifest)));
  }
  complaints.push(...bundleComplaints(bundleFile, messages), ...pageComplaints(language));
  if (textOf(manifestFile) !== printed(Object.fromEntries(manifest)))
    complaints.push(`${manifestFile}: stale: run npm run translations`);
}

for (const complaint of complaints) console.error(complaint);
process.exitCode = complaints.length > 0 ? 1 : 0;
