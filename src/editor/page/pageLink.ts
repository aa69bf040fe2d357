// The host's end of a webview: loads the page, answers its requests, and stops their work when it goes.
import type { BirpcReturn } from 'birpc';
import * as vscode from 'vscode';
import { Cancelled, messageOf, Task } from '../../bmp/base';
import { connect, Rewritten } from '../../protocol';
import type {
  Answer,
  CameraPosition,
  HostFunctions,
  PageFunctions,
  PageStart,
  ParameterOf,
  ReplyTo,
  RequestName,
  ViewCommand,
} from '../../protocol';
import { LOADERS_SETTING } from '../loaders/setting';
import { pageHtml } from './html';
import { readSettings, SETTINGS_SECTION } from './settings';

export type Handlers<Names extends RequestName> = {
  readonly [Name in Names]: (
    parameter: ParameterOf<Name>,
    task: Task,
  ) => ReplyTo<Name> | PromiseLike<ReplyTo<Name>>;
};

type AnyHandlers = Partial<Record<RequestName, (parameter: never, task: Task) => unknown>>;

const PROGRESS_MS = 250;
/**
 * The window makes the webview only when it hears that the editor is resolved, and that word must not
 * queue behind the page. The webview then takes far longer than this to want its page.
 */
const PAGE_DELAY_MS = 10;
/** The page's own tickets are positive. */
const AHEAD_TICKET = -1;

export class PageLink {
  private readonly page: BirpcReturn<PageFunctions, HostFunctions>;
  private readonly tasks = new Map<number, Task>();
  private readonly delay = new Promise<void>((resolve) => setTimeout(resolve, PAGE_DELAY_MS));
  private isOpen = true;

  constructor(
    panel: vscode.WebviewPanel,
    start: Omit<PageStart, 'settings'>,
    private readonly handlers: AnyHandlers,
  ) {
    const { webview } = panel;
    const subscriptions: vscode.Disposable[] = [];
    const sendSettings = (): void => {
      void this.page.settingsChanged.asEvent(readSettings());
    };
    this.page = connect<PageFunctions, HostFunctions>(
      {
        request: (name, parameter, ticket) => this.answer(name, parameter, ticket),
        ready: sendSettings,
        cancel: (ticket) => this.tasks.get(ticket)?.cancel(),
      },
      {
        post: (message) => this.inTurn(() => webview.postMessage(message)),
        on: (listener) => webview.onDidReceiveMessage(listener, undefined, subscriptions),
      },
    );
    subscriptions.push(
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(SETTINGS_SECTION)) sendSettings();
        if (event.affectsConfiguration(LOADERS_SETTING)) void this.page.loaderSettingChanged.asEvent();
      }),
      // A hidden page is thrown away, and asks again when it is shown.
      panel.onDidChangeViewState(() => {
        if (!panel.visible) this.cancelAll();
      }),
      panel.onDidDispose(() => {
        this.isOpen = false;
        this.cancelAll();
        for (const subscription of subscriptions) subscription.dispose();
      }),
    );
    webview.options = { enableScripts: true, localResourceRoots: [] };
    this.inTurn(() => (webview.html = pageHtml({ ...start, settings: readSettings() })));
  }

  sendAhead(answers: (task: Task) => Promise<Answer[]>): void {
    this.track(AHEAD_TICKET, new Task(), async (task) => {
      // Working the answers out would hold up the word that the editor is resolved.
      await this.delay;
      const ready = await answers(task);
      if (!task.cancelled) await this.page.answersAhead.asEvent(ready);
    }).catch((error: unknown) => {
      if (!(error instanceof Cancelled || error instanceof Rewritten))
        void this.page.failed.asEvent(messageOf(error));
    });
  }

  /** What was being worked out is about content that is gone. */
  fileChanged(): void {
    this.cancelAll();
    void this.page.fileChanged.asEvent();
  }

  run(command: ViewCommand): void {
    void this.page.run.asEvent(command);
  }

  followCamera(position: CameraPosition | undefined): void {
    void this.page.followCamera.asEvent({ position });
  }

  copyPng(png: Uint8Array): Promise<void> {
    return this.page.copyPng(png);
  }

  /** Keeps the page and its messages in order, and drops them once the panel has closed. */
  private inTurn(send: () => unknown): void {
    void this.delay.then(() => this.isOpen && send());
  }

  private answer(name: RequestName, parameter: unknown, ticket: number): Promise<unknown> {
    let lastReport = Date.now();
    const task = new Task((fraction) => {
      if (Date.now() - lastReport < PROGRESS_MS) return;
      lastReport = Date.now();
      void this.page.progress.asEvent(ticket, fraction);
    });
    return this.track(ticket, task, () => this.handlers[name]?.(parameter as never, task));
  }

  private async track(ticket: number, task: Task, work: (task: Task) => unknown): Promise<unknown> {
    this.tasks.set(ticket, task);
    try {
      return await work(task);
    } finally {
      if (this.tasks.get(ticket) === task) this.tasks.delete(ticket);
    }
  }

  private cancelAll(): void {
    for (const task of this.tasks.values()) task.cancel();
  }
}
