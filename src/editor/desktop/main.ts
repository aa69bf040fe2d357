// The entry point where the extension host is Node.
import { translations } from '../language';
import type * as vscode from 'vscode';
import { useJobRunner } from '../../bmp/base';
import { useWatcher } from '../document/watch';
import { register } from '../register';
import { localFiles } from './localFiles';
import { watchLocalFile } from './localWatch';
import { runOnWorker } from './workerJobs';
import { shareWithWorkers } from './workerLanguage';

export function activate(context: vscode.ExtensionContext): void {
  if (translations) shareWithWorkers(translations);
  useJobRunner(runOnWorker(context.asAbsolutePath('dist/worker.js')));
  useWatcher(watchLocalFile);
  register(context, localFiles);
}
