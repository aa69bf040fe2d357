// The entry point where the extension host is a web worker.
import '../language';
import type * as vscode from 'vscode';
import { workspaceFiles } from '../fileAccess';
import { register } from '../register';

export function activate(context: vscode.ExtensionContext): void {
  register(context, workspaceFiles);
}
