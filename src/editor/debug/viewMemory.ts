// "View as Image" on a variable, a watch or a typed expression.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Command } from '../commands/context';
import { memoryUri } from '../raw/addresses';
import { openBeside } from '../raw/openBeside';
import { evaluateExtent, locateBuffer } from './locateBuffer';
import { requireReadableLength } from './readMemory';
import { currentStop } from './sessions';

/** What the Variables and Watch views pass to a command. */
interface MenuContext {
  readonly variable?: { readonly name?: string; readonly evaluateName?: string };
}

/** What was last typed in this window. */
const typed = { expression: '', lengths: new Map<string, string>() };

async function expressionOf(given: unknown): Promise<string | undefined> {
  if (typeof given === 'string') return given;
  const { variable } = (given ?? {}) as MenuContext;
  const named = [variable?.evaluateName, variable?.name].find(Boolean);
  if (named) return named;

  const editor = vscode.window.activeTextEditor;
  const selected = editor?.selection.isSingleLine ? editor.document.getText(editor.selection) : '';
  const expression = await vscode.window.showInputBox({
    title: l10n.t('View as Image'),
    prompt: l10n.t('An array, a pointer or an address'),
    placeHolder: 'image->pixels',
    value: selected || typed.expression,
  });
  typed.expression = expression ?? typed.expression;
  return expression?.trim();
}

async function askForLength(expression: string): Promise<string | undefined> {
  const length = await vscode.window.showInputBox({
    title: l10n.t('How many bytes are at {0}?', expression),
    prompt: l10n.t('A number, or an expression that is worked out again at each stop'),
    placeHolder: 'width * height * 2',
    value: typed.lengths.get(expression),
    ignoreFocusOut: true,
  });
  if (length) typed.lengths.set(expression, length);
  return length?.trim();
}

export const viewMemory: Command = async (_, given) => {
  // A person should hear that nothing can be read before they type.
  currentStop();
  const expression = await expressionOf(given);
  if (!expression) return;
  const { extent } = await locateBuffer(currentStop(), expression);
  if (extent) {
    requireReadableLength(extent.length);
    await openBeside(memoryUri({ expression }));
    return;
  }
  const length = await askForLength(expression);
  if (!length) return;
  requireReadableLength((await evaluateExtent(currentStop(), length)).length);
  await openBeside(memoryUri({ expression, length }));
};
