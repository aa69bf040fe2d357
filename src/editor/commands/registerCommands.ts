import * as vscode from 'vscode';
import { Cancelled, messageOf } from '../../bmp/base';
import { VIEW_COMMANDS } from '../../protocol';
import { compare, compareSelected, compareWith, compareWithHead } from './compare';
import { requireEditor } from './context';
import type { Command, CommandContext } from './context';
import { convert, makeItLoad } from './convert';
import { copyAsPng, exportFile } from './export';
import { open, openSample } from './open';
import { saveRepairedCopy } from './repair';
import { inertText } from './saveNewFile';

const COMMANDS: Readonly<Record<string, Command>> = {
  open,
  openSample,
  saveRepairedCopy,
  convert,
  makeItLoad,
  copyAsPng,
  export: exportFile,
  compare,
  compareWith,
  compareSelected,
  compareWithHead,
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
