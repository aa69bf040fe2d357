// The setting that names the loaders which a project's bitmaps are for.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { messageOf, Refusal, sentences } from '../../bmp/base';
import { findLoader, LOADERS } from '../../bmp/loaders';
import type { Loader } from '../../bmp/loaders';
import { SETTINGS_SECTION } from '../page/settings';

const KEY = 'loaders';
export const LOADERS_SETTING = `${SETTINGS_SECTION}.${KEY}`;

export interface ProjectLoaders {
  /** The setting's entries that name a loader, as they are written. */
  readonly ids: readonly string[];
  readonly loaders: readonly Loader[];
  /** Why an entry names no loader. */
  readonly mistakes: readonly string[];
}

const sectionFor = (uri: vscode.Uri): vscode.WorkspaceConfiguration =>
  vscode.workspace.getConfiguration(SETTINGS_SECTION, uri);

/** Each folder of a workspace may have its own. */
export function projectLoaders(uri: vscode.Uri): ProjectLoaders {
  const entries = new Set([sectionFor(uri).get<unknown>(KEY) ?? []].flat().map(String));
  const found = new Map<string, Loader>();
  const mistakes: string[] = [];
  for (const id of entries) {
    try {
      found.set(id, findLoader(id));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      mistakes.push(sentences(l10n.t('The setting {0} has a mistake.', LOADERS_SETTING), messageOf(error)));
    }
  }
  return { ids: [...found.keys()], loaders: [...found.values()], mistakes };
}

function targetFor(uri: vscode.Uri): vscode.ConfigurationTarget {
  if (vscode.workspace.getWorkspaceFolder(uri)) return vscode.ConfigurationTarget.WorkspaceFolder;
  return vscode.workspace.workspaceFolders
    ? vscode.ConfigurationTarget.Workspace
    : vscode.ConfigurationTarget.Global;
}

export async function chooseProjectLoaders(uri: vscode.Uri): Promise<void> {
  const { ids, loaders } = projectLoaders(uri);
  const items = LOADERS.map(({ id, name, version }) => {
    // An entry such as "pillow@12.3" says more than the id, and stays as it is.
    const entries = ids.filter((_, place) => loaders[place].id === id);
    const picked = entries.length > 0;
    return { label: name, description: version, picked, entries: picked ? entries : [id] };
  });
  const chosen = await vscode.window.showQuickPick(items, {
    title: l10n.t('Which loaders does this project use?'),
    placeHolder: l10n.t('What they cannot load is listed among each file’s problems'),
    canPickMany: true,
  });
  if (chosen)
    await sectionFor(uri).update(
      KEY,
      chosen.flatMap(({ entries }) => entries),
      targetFor(uri),
    );
}
