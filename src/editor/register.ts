import * as vscode from 'vscode';
import { registerCommands } from './commands/registerCommands';
import { restoreComparePanels } from './compare/comparePanel';
import type { FileAccess } from './fileAccess';
import { InspectorProvider, OPTIONAL_VIEW_TYPE, VIEW_TYPE } from './provider';

export function register(context: vscode.ExtensionContext, files: FileAccess): void {
  const provider = new InspectorProvider(files, context.globalState);
  context.subscriptions.push(
    provider,
    restoreComparePanels(files),
    ...[VIEW_TYPE, OPTIONAL_VIEW_TYPE].map((viewType) =>
      vscode.window.registerCustomEditorProvider(viewType, provider, {
        supportsMultipleEditorsPerDocument: true,
      }),
    ),
    ...registerCommands({
      files,
      memory: context.globalState,
      extensionUri: context.extensionUri,
      activeEditor: () => provider.activeEditor,
    }),
  );
}
