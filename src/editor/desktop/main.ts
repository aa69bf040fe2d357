// The entry point where the extension host is Node.
import type * as vscode from 'vscode';
import { useJobRunner } from '../../bmp/base';
import { useWatcher } from '../document/watch';
import { register } from '../register';
import { localFiles } from './localFiles';
import { watchLocalFile } from './localWatch';
import { runOnWorker } from './workerJobs';

export function activate(context: vscode.ExtensionContext): void {
  useJobRunner(runOnWorker(context.asAbsolutePath('dist/worker.js')));
  useWatcher(watchLocalFile);
  register(context, localFiles);
}
