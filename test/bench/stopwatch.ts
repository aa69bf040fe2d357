// Times a click in the Explorer up to a drawn picture, with both clocks read inside the browser.
import { linkSync } from 'node:fs';
import type { Workbench } from '../e2e/workbench';

export const STOPWATCH_SETTINGS = {
  // The Explorer's tooltip would cover the next file's row.
  'workbench.hover.delay': 3_600_000,
  'workbench.editorAssociations': {
    'peer-*.bmp': 'imagePreview.previewEditor',
    '*.bmp': 'bmpInspector.editor',
  },
};

const PATIENCE_MS = 240_000;
const START_UP_MS = 6000;

/** Runs in the window. code-server's webviews share its origin, so it can watch their documents. */
function watchWebviews() {
  const report = (event) => globalThis.reportTime(event, performance.now());
  addEventListener('pointerdown', () => report('click'), true);
  const watched = new WeakSet();
  const framesIn = (parent, selector) =>
    [...parent.querySelectorAll(selector)].flatMap((frame) => frame.contentDocument ?? []);

  function watch(content) {
    const pending = {
      drawn: 'body[data-state="painted"], body.ready img',
      settled: 'body[data-settled="true"]',
    };
    const look = () => {
      for (const [event, selector] of Object.entries(pending)) {
        if (!content.querySelector(selector)) continue;
        delete pending[event];
        report(event);
      }
    };
    watched.add(content);
    new MutationObserver(look).observe(content, {
      subtree: true,
      attributeFilter: ['class', 'data-state', 'data-settled'],
    });
    look();
  }
  setInterval(() => {
    const contents = framesIn(document, 'iframe.webview').flatMap((outer) => framesIn(outer, 'iframe'));
    contents.filter((content) => !watched.has(content)).forEach(watch);
  }, 10);
}

export class Stopwatch {
  private waiting: Record<string, (time: number) => void> = {};
  private opened = 0;

  private constructor(readonly workbench: Workbench) {}

  static async on(workbench: Workbench) {
    const stopwatch = new Stopwatch(workbench);
    await workbench.page.exposeFunction('reportTime', (event, time) => stopwatch.waiting[event]?.(time));
    await workbench.page.evaluate(watchWebviews);
    return stopwatch;
  }

  /** A window in which no extension has shown a file yet, and whose start-up has died down. */
  async freshWindow() {
    await this.workbench.closeAllEditors();
    await this.workbench.reload();
    // A reload keeps the browser's process, and with it the compiled script of earlier webviews.
    await this.workbench.page.requestGC();
    await this.workbench.page.evaluate(watchWebviews);
    await this.workbench.page.waitForTimeout(START_UP_MS);
  }

  /** Opens a file that lies outside the workspace, each time under a new name so that no cache helps. */
  async open(name: string, editor: 'ours' | 'peer') {
    const { workbench } = this;
    await workbench.closeAllEditors();
    const link = `${editor}-${String(this.opened++).padStart(3, '0')}.bmp`;
    linkSync(workbench.path(`../${name}`), workbench.path(link));
    const item = await workbench.explorerItem(link);
    await workbench.page.waitForTimeout(700);

    const [click, drawn, settled] = ['click', 'drawn', 'settled'].map(
      (event) => new Promise<number>((resolve) => (this.waiting[event] = resolve)),
    );
    await item.click();
    const watchdog = setTimeout(() => {
      throw new Error(`${link} was not drawn.`);
    }, PATIENCE_MS);
    void drawn.then(() => clearTimeout(watchdog));
    const start = await click;
    return { drawn: (await drawn) - start, settled: settled.then((time) => time - start) };
  }
}
