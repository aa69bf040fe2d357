// Fills the folder in which one code-server keeps its settings and extensions.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** No welcome page, chat, prompts or background downloads. */
const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.enableExperiments': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'chat.commandCenter.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'git.openRepositoryInParentFolders': 'never',
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'telemetry.telemetryLevel': 'off',
};

/** What a user's answer to "There are multiple default editors" stores. Without it, that toast shows. */
export const KEEP_OUR_EDITOR = { 'workbench.editorAssociations': { '*.bmp': 'bmpInspector.editor' } };

export function writeSettings(profile, settings) {
  const folder = join(profile, 'data/User');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify({ ...QUIET, ...settings }, null, 2));
}

/** A language pack with no words: the workbench stays English, and extensions load their translations. */
export function addLanguage(profile, locale) {
  const words = join(profile, 'main.i18n.json');
  writeFileSync(words, JSON.stringify({ contents: {} }));
  const pack = {
    hash: 'test',
    label: locale,
    translations: { vscode: words },
    extensions: [{ extensionIdentifier: { id: 'test.pack' }, version: '1.0.0' }],
  };
  writeFileSync(join(profile, 'data/languagepacks.json'), JSON.stringify({ [locale]: pack }));
}

/** Adds an unpacked extension. VS Code looks for these only once, so call it before installing a VSIX. */
export function addExtension(profile, folder) {
  cpSync(folder, join(profile, 'extensions', basename(folder)), { recursive: true });
}

/** Leaves the installed extension only its `browser` entry, so no host but the web worker can run it. */
export function forceWebWorker(profile) {
  const extensions = join(profile, 'extensions');
  const name = readdirSync(extensions).find((name) => name.startsWith('bmp-inspector.bmp-inspector-'));
  const path = join(extensions, name, 'package.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined }));
}
