import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { isSourceText } from '../../bmp/format';
import { viewArray, viewArrayOfFile } from '../arrays/viewArray';
import { targetFile } from '../commands/context';
import type { Command } from '../commands/context';
import { viewMemory } from '../debug/viewMemory';
import { nameOf } from '../fileAccess';
import { RAW_VIEW_TYPE } from './addresses';

/** The pixels of a source file are in its arrays, and not in its letters. */
const openRaw: Command = async ({ files }, given) => {
  const uri = await targetFile(given, { openLabel: l10n.t('Open as Raw Pixels') });
  if (!uri) return;
  if (await isSourceText(await files.open(uri), nameOf(uri))) await viewArrayOfFile(uri, files);
  else await vscode.commands.executeCommand('vscode.openWith', uri, RAW_VIEW_TYPE);
};

export const RAW_COMMANDS: Readonly<Record<string, Command>> = { openRaw, viewArray, viewMemory };
