// What was last chosen in each dialog. The keys carry the format's version, so another format reads as no choice.
import type * as vscode from 'vscode';

const keyOf = (dialog: string): string => `choices.1.${dialog}`;

/** The words that were chosen. Anything stored in another shape counts as none. */
export function lastChoice(memory: vscode.Memento, dialog: string): readonly string[] {
  const stored = memory.get(keyOf(dialog));
  return Array.isArray(stored) && stored.every((word) => typeof word === 'string') ? stored : [];
}

export const keepChoice = (
  memory: vscode.Memento,
  dialog: string,
  words: readonly string[],
): Thenable<void> => memory.update(keyOf(dialog), words);
