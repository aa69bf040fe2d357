// A buffer in a program that is being debugged, read again at each stop.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { bytesSource, Cancelled, fileSize, Refusal, Task } from '../../bmp/base';
import { guessRaw } from '../../bmp/diagnose';
import type { MemoryAddress } from '../raw/addresses';
import { hasHeader } from '../raw/feed';
import type { Feed, Snapshot } from '../raw/feed';
import { evaluateExtent, locateBuffer } from './locateBuffer';
import { readMemory } from './readMemory';
import { currentStop } from './sessions';
import type { Stop } from './sessions';

/** A comparison or an export does not say what it shows. */
const mayBeInSight = (uri: vscode.Uri): boolean =>
  vscode.window.tabGroups.all.some(({ activeTab }) => {
    const input = activeTab?.input;
    return input instanceof vscode.TabInputCustom
      ? input.uri.toString() === uri.toString()
      : input instanceof vscode.TabInputWebview;
  });

export class MemoryFeed implements Feed {
  private last?: { readonly snapshot: Snapshot; readonly session: vscode.DebugSession };
  private hasEnded = false;
  private reading?: Task;

  constructor(
    private readonly address: MemoryAddress,
    private readonly uri: vscode.Uri,
  ) {}

  /** Where this stop has nothing to show, the last picture stays, with the reason. */
  async read(): Promise<Snapshot> {
    this.reading = new Task();
    try {
      if (this.hasEnded) throw new Refusal(l10n.t('The debug run has ended.'));
      const stop = currentStop();
      this.last = { snapshot: await this.readAt(stop, this.reading), session: stop.session };
      return this.last.snapshot;
    } catch (error) {
      if (!this.last) throw error;
      if (error instanceof Cancelled) return this.last.snapshot;
      if (!(error instanceof Refusal)) throw error;
      return {
        ...this.last.snapshot,
        notes: [error.message, l10n.t('The picture is from an earlier stop.')],
      };
    }
  }

  readonly watch = (onChange: () => void): vscode.Disposable => {
    // Reading through a debug probe is slow, and a hidden tab should not slow every step.
    let isStale = false;
    const refreshIfSeen = (): void => {
      if (!isStale || !mayBeInSight(this.uri)) return;
      isStale = false;
      // A long read would hold up the next, and would mix the memory of two stops.
      if (this.last) this.reading?.cancel();
      onChange();
    };
    return vscode.Disposable.from(
      vscode.debug.onDidChangeActiveStackItem((item) => {
        if (!(item instanceof vscode.DebugStackFrame)) return;
        this.hasEnded = false;
        isStale = true;
        refreshIfSeen();
      }),
      vscode.window.tabGroups.onDidChangeTabs(refreshIfSeen),
      vscode.debug.onDidTerminateDebugSession((session) => {
        if (this.last && session !== this.last.session) return;
        this.hasEnded = true;
        onChange();
      }),
      new vscode.Disposable(() => this.reading?.cancel()),
    );
  };

  private async readAt(stop: Stop, task: Task): Promise<Snapshot> {
    const { expression, length } = this.address;
    const { start, elementBytes, extent: ofType } = await locateBuffer(stop, expression);
    const extent = length === undefined ? ofType : await evaluateExtent(stop, length);
    if (!extent) throw new Refusal(l10n.t('Here {0} is a pointer, and its length is not known.', expression));
    const { bytes, shortfall } = await vscode.window.withProgress(
      {
        location: vscode.ProgressLocation.Window,
        title: l10n.t('Reading {0} from the debugger', fileSize(extent.length)),
      },
      () => readMemory(stop, start, extent.length, task),
    );
    return {
      source: bytesSource(bytes),
      notes: shortfall === undefined ? [] : [shortfall],
      holdsFile: await hasHeader(bytesSource(bytes)),
      guess: (source, count, guessing) =>
        guessRaw(source, guessing, { name: expression, elementBytes, ...extent.size, count }),
    };
  }
}
