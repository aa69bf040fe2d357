// The entry point where the extension host is Node.
import type * as vscode from 'vscode';
import { useJobRunner } from '../../bmp/base';
import { register } from '../register';
import { localFiles } from './localFiles';
import { runOnWorker } from './workerJobs';

export function activate(context: vscode.ExtensionContext): void {
  useJobRunner(runOnWorker(context.asAbsolutePath('dist/worker.js')));
  register(context, localFiles);
}
