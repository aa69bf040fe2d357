import * as vscode from 'vscode';
import type { ByteSource } from '../../bmp/base';
import type { Finding } from '../../bmp/diagnose';
import { Rewritten } from '../../protocol';
import type { FileAccess } from '../fileAccess';
import { addressedFeed } from '../raw/feeds';
import type { Origin } from '../raw/origin';
import { Revision } from './revision';
import { Rewrites } from './rewrites';
import { FileWatch } from './watch';

/** An open file. It follows the file as it is rewritten, one revision after another. */
export class BitmapDocument implements vscode.CustomDocument {
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly findings = new vscode.EventEmitter<readonly Finding[]>();
  private readonly watch: FileWatch;
  private readonly rewrites: Rewrites;
  private latest: Revision;

  readonly onChange = this.changes.event;
  readonly onFindings = this.findings.event;

  constructor(
    readonly uri: vscode.Uri,
    files: FileAccess,
    /** Given where the bytes may have no header. */
    private readonly origin?: Origin,
  ) {
    const noteChange = (): void => this.rewrites.noteChange();
    const open = async (): Promise<ByteSource> => {
      await this.watch.markAsSeen();
      return origin ? origin.open(noteChange) : files.open(uri, noteChange);
    };
    this.watch = new FileWatch(uri, noteChange, (origin?.feed ?? addressedFeed(uri, files))?.watch);
    this.rewrites = new Rewrites(open, (content) => this.moveOnTo(content));
    this.latest = this.revisionOf(1, this.rewrites.first());
  }

  get current(): Revision {
    return this.latest;
  }

  dispose(): void {
    this.rewrites.stop();
    this.latest.lifetime.cancel();
    this.findings.fire([]);
    for (const part of [this.watch, this.changes, this.findings]) part.dispose();
  }

  /** The old findings stand until the new ones are in, or the Problems panel would flicker. */
  private moveOnTo(content: ByteSource | Error): void {
    this.latest.lifetime.cancel();
    if (content instanceof Error) this.findings.fire([]);
    const source = content instanceof Error ? Promise.reject(content) : Promise.resolve(content);
    this.latest = this.revisionOf(this.latest.number + 1, source);
    this.changes.fire();
  }

  private revisionOf(number: number, source: Promise<ByteSource>): Revision {
    const blameWriter = async (error: unknown): Promise<never> => {
      await this.watch.check();
      throw this.rewrites.isPending || this.latest.number !== number ? new Rewritten() : error;
    };
    const watched = source.then((opened): ByteSource => ({
      length: opened.length,
      read: (offset, length, scratch) => opened.read(offset, length, scratch).catch(blameWriter),
    }));
    return new Revision(number, watched, (findings) => this.findings.fire(findings), this.origin);
  }
}
