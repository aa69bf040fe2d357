import * as vscode from 'vscode';
import { Cancelled, messageOf } from '../../bmp/base';
import { VIEW_COMMANDS } from '../../protocol';
import { RAW_COMMANDS } from '../raw/commands';
import { compare, compareSelected, compareWith, compareWithHead } from './compare';
import { requireEditor } from './context';
import type { Command, CommandContext } from './context';
import { convert, makeItLoad } from './convert';
import { copyAsPng, exportFile } from './export';
import { openManual } from './manual';
import { open, openSample } from './open';
import { saveRepairedCopy } from './repair';
import { inertText } from './progressBar';

/** Given no file, the command takes the active editor's. The tab of a diff does not tell which that is. */
const onActiveFile =
  (command: Command): Command =>
  (context, given, ...others) =>
    command(context, given instanceof vscode.Uri ? given : context.activeEditor()?.document.uri, ...others);

const COMMANDS: Readonly<Record<string, Command>> = {
  open,
  openSample,
  openManual,
  saveRepairedCopy: onActiveFile(saveRepairedCopy),
  convert: onActiveFile(convert),
  makeItLoad: onActiveFile(makeItLoad),
  copyAsPng,
  export: exportFile,
  compare: onActiveFile(compare),
  compareWith: onActiveFile(compareWith),
  compareSelected,
  compareWithHead: onActiveFile(compareWithHead),
  ...RAW_COMMANDS,
  ...Object.fromEntries(
    VIEW_COMMANDS.map((name) => [name, (context: CommandContext) => requireEditor(context).link.run(name)]),
  ),
};

export function registerCommands(context: CommandContext): vscode.Disposable[] {
  return Object.entries(COMMANDS).map(([name, command]) =>
    vscode.commands.registerCommand(`bmpInspector.${name}`, async (...parameters: unknown[]) => {
      try {
        await command(context, ...parameters);
      } catch (error) {
        if (!(error instanceof Cancelled)) void vscode.window.showErrorMessage(inertText(messageOf(error)));
      }
    }),
  );
}
