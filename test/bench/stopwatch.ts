// Times a click in the Explorer up to a drawn picture, with both clocks read inside the browser.
import { linkSync } from 'node:fs';
import type { Workbench } from '../e2e/workbench';

export const PEER_ASSOCIATIONS = {
  'workbench.editorAssociations': {
    'peer-*.bmp': 'imagePreview.previewEditor',
    '*.bmp': 'bmpInspector.editor',
  },
};

function watchFrame() {
  const report = (event) => globalThis.reportTime(event, performance.timeOrigin + performance.now());
  if (window === top) return addEventListener('pointerdown', () => report('click'), true);
  const pending = {
    drawn: 'body[data-state="painted"], body.ready img',
    settled: 'body[data-settled="true"]',
  };
  new MutationObserver(() => {
    for (const [event, selector] of Object.entries(pending)) {
      if (!document.querySelector(selector)) continue;
      delete pending[event];
      report(event);
    }
  }).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ['class', 'data-state', 'data-settled'],
  });
}

export class Stopwatch {
  private waiting: Record<string, (time: number) => void> = {};
  private opened = 0;

  private constructor(readonly workbench: Workbench) {}

  static async on(workbench: Workbench) {
    const stopwatch = new Stopwatch(workbench);
    await workbench.page.exposeFunction('reportTime', (event, time) => stopwatch.waiting[event]?.(time));
    await workbench.page.addInitScript(watchFrame);
    await workbench.page.evaluate(watchFrame);
    return stopwatch;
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
    const start = await click;
    return { drawn: (await drawn) - start, settled: settled.then((time) => time - start) };
  }
}
