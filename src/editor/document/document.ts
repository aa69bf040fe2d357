import * as vscode from 'vscode';
import type { Finding } from '../../bmp/diagnose';
import type { FileAccess } from '../fileAccess';
import { Revision } from './revision';
import { watchFile } from './watch';

/** An open file. It follows the file as it is rewritten, one revision after another. */
export class BitmapDocument implements vscode.CustomDocument {
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly findings = new vscode.EventEmitter<readonly Finding[]>();
  private readonly watcher: vscode.Disposable;
  private latest: Revision;

  readonly onChange = this.changes.event;
  readonly onFindings = this.findings.event;

  constructor(
    readonly uri: vscode.Uri,
    private readonly files: FileAccess,
  ) {
    this.latest = this.load(1);
    this.watcher = watchFile(uri, () => {
      this.retire();
      this.latest = this.load(this.latest.number + 1);
      this.changes.fire();
    });
  }

  get current(): Revision {
    return this.latest;
  }

  dispose(): void {
    this.retire();
    for (const part of [this.watcher, this.changes, this.findings]) part.dispose();
  }

  private load(number: number): Revision {
    return new Revision(number, this.files.open(this.uri), (findings) => this.findings.fire(findings));
  }

  private retire(): void {
    this.latest.lifetime.cancel();
    this.findings.fire([]);
  }
}
