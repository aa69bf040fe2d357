// The layout that each source was last given. It outlasts the window.
import type * as vscode from 'vscode';
import type { ChosenLayout } from '../../rawProtocol';
import { isChosenLayout } from './chosenLayout';

const KEY = 'rawLayouts';
const VERSION = 1;
const MOST_KEPT = 500;

export interface KeptLayout {
  readonly uri: string;
  /** Absent where the person has seen the gallery, and the likeliest guess is to be followed. */
  readonly layout?: ChosenLayout;
}

function isKeptLayout(value: unknown): value is KeptLayout {
  const { uri, layout } = (value ?? {}) as Record<string, unknown>;
  return typeof uri === 'string' && (layout === undefined || isChosenLayout(layout));
}

/** Oldest first. What is of an unknown shape or version counts as not kept. */
function entriesIn(memory: vscode.Memento): KeptLayout[] {
  const { version, entries } = (memory.get<unknown>(KEY) ?? {}) as Record<string, unknown>;
  return version === VERSION && Array.isArray(entries) ? entries.filter(isKeptLayout) : [];
}

export const keptLayoutOf = (memory: vscode.Memento, uri: string): KeptLayout | undefined =>
  entriesIn(memory).find((entry) => entry.uri === uri);

export function keepLayout(memory: vscode.Memento, kept: KeptLayout): Thenable<void> {
  const others = entriesIn(memory).filter(({ uri }) => uri !== kept.uri);
  return memory.update(KEY, { version: VERSION, entries: [...others, kept].slice(-MOST_KEPT) });
}
