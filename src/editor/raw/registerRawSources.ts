import * as vscode from 'vscode';
import { registerArrayHover } from '../arrays/arrayHover';
import { trackCapabilities } from '../debug/sessions';
import { BitmapDocument } from '../document/document';
import type { FileAccess } from '../fileAccess';
import type { InspectorProvider } from '../provider';
import { RAW_VIEW_TYPE } from './addresses';
import { Origin } from './origin';

/** The editor is the one that bitmaps have. Only its documents differ. */
export function registerRawSources(
  inspector: InspectorProvider,
  files: FileAccess,
  memory: vscode.Memento,
): vscode.Disposable[] {
  const provider: vscode.CustomReadonlyEditorProvider<BitmapDocument> = {
    openCustomDocument: (uri) => new BitmapDocument(uri, files, Origin.of(uri, files, memory)),
    resolveCustomEditor: (document, panel) => inspector.resolveCustomEditor(document, panel),
  };
  return [
    vscode.window.registerCustomEditorProvider(RAW_VIEW_TYPE, provider, {
      supportsMultipleEditorsPerDocument: true,
    }),
    registerArrayHover(memory),
    trackCapabilities(),
  ];
}
