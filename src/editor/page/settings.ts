import * as vscode from 'vscode';
import type { Settings } from '../../protocol';

export const SETTINGS_SECTION = 'bmpInspector';

export function readSettings(): Settings {
  const section = vscode.workspace.getConfiguration(SETTINGS_SECTION);
  const bytesPerRow = section.get<unknown>('bytesPerRow');
  return {
    background: section.get('background', 'checkerboard'),
    pixelGrid: section.get('pixelGrid', true),
    bytesPerRow: [4, 8, 16, 24, 32].find((choice) => choice === bytesPerRow) ?? 0,
    wheel: section.get('wheel', 'pan'),
  };
}

export const focusesOnOpen = (): boolean =>
  vscode.workspace.getConfiguration(SETTINGS_SECTION).get('focusOnOpen', true);
