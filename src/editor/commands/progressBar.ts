// A notification that shows how far long work has come, and lets it be cancelled.
import * as vscode from 'vscode';
import { printable, Task } from '../../bmp/base';

/** Work that ends sooner shows nothing, since a toast would outlast it. */
const QUIET_MS = 400;
const LEAST_STEP = 0.01;

/** A notification turns [label](target) into a link, so text from a file or its name must not form one. */
export const inertText = (text: string): string => printable(text).replaceAll('](', '] (');

/** The whole of the work, or a part of it. Its task's own reports move the bar too. */
export interface ProgressPart {
  readonly task: Task;
  advanceTo(fraction: number): void;
}

export class ProgressBar implements ProgressPart {
  readonly task = new Task((fraction) => this.advanceTo(fraction));
  private notification?: vscode.Progress<{ increment?: number; message?: string }>;
  private shown = 0;
  private message?: string;

  /** One of `count` equal parts of the work. */
  part(place: number, count: number, name: string): ProgressPart {
    this.message = inertText(name);
    this.notification?.report({ message: this.message });
    const advanceTo = (fraction: number): void => this.advanceTo((place + fraction) / count);
    advanceTo(0);
    return { task: new Task(advanceTo, this.task), advanceTo };
  }

  /** It never moves back, since a notification's bar cannot. */
  advanceTo(fraction: number): void {
    if (!this.notification || fraction < this.shown + LEAST_STEP) return;
    this.notification.report({ increment: 100 * (fraction - this.shown), message: this.message });
    this.shown = fraction;
  }

  showUntil(end: Promise<unknown>, title: string): void {
    const location = vscode.ProgressLocation.Notification;
    void vscode.window.withProgress(
      { title: inertText(title), location, cancellable: true },
      (bar, token) => {
        this.notification = bar;
        bar.report({ message: this.message });
        token.onCancellationRequested(() => this.task.cancel());
        return end;
      },
    );
  }
}

export async function withProgress<Result>(
  title: string,
  work: (task: Task, progress: ProgressBar) => Promise<Result>,
): Promise<Result> {
  const progress = new ProgressBar();
  const result = work(progress.task, progress);
  const timer = setTimeout(() => progress.showUntil(Promise.allSettled([result]), title), QUIET_MS);
  try {
    return await result;
  } finally {
    clearTimeout(timer);
  }
}
