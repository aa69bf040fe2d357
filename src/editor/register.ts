import * as vscode from 'vscode';
import { registerCommands } from './commands/registerCommands';
import { restoreComparePanels } from './compare/comparePanel';
import type { FileAccess } from './fileAccess';
import { InspectorProvider, OPTIONAL_VIEW_TYPE, VIEW_TYPE } from './provider';
import { withAddresses } from './raw/feeds';
import { registerRawSources } from './raw/registerRawSources';

export function register(context: vscode.ExtensionContext, files: FileAccess): void {
  const provider = new InspectorProvider(files, context.globalState);
  context.subscriptions.push(
    provider,
    restoreComparePanels({ files, memory: context.globalState }),
    ...registerRawSources(provider, files, context.globalState),
    ...[VIEW_TYPE, OPTIONAL_VIEW_TYPE].map((viewType) =>
      vscode.window.registerCustomEditorProvider(viewType, provider, {
        supportsMultipleEditorsPerDocument: true,
      }),
    ),
    ...registerCommands({
      files: withAddresses(files),
      memory: context.globalState,
      extensionUri: context.extensionUri,
      activeEditor: () => provider.activeEditor,
    }),
  );
}
