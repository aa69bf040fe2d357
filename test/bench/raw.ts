// The gallery and a huge dump, each beside the opening of a BMP; and what ordinary C code pays for the hover.
import { appendFileSync, linkSync, rmSync } from 'node:fs';
import { paintedWebview, setLayout } from '../e2e/rawPixels';
import type { Workbench } from '../e2e/workbench';
import { watchHost } from './host';
import { median, milliseconds } from './measure';
import type { Row } from './measure';
import { photoBmp, writePhotoBmp } from './photo';
import { STOPWATCH_SETTINGS } from './stopwatch';
import type { Stopwatch } from './stopwatch';

const FRAME = { width: 1920, height: 1080 };
const RUNS = 7;
const HUGE_RUNS = 5;
const HUGE_BYTES = 3 * 2 ** 30;
const MOST_STALL_MS = 100;
const PAINTED = 'body[data-state="painted"]';
const EIGHTH_CARD = '.gallery-card:nth-child(8)';

const ratioText = (ours, peer) => `${milliseconds(ours)} (${(ours / peer).toFixed(2)} ×)`;

/** From the pointer's press to a webview that matches. Both clocks are read in the browser. */
async function timeClick({ page }: Workbench, target, selector): Promise<number> {
  await page.waitForTimeout(700);
  await target.evaluate((element) =>
    element.addEventListener('pointerdown', () => (globalThis.top.pressedAt = Date.now())),
  );
  const shown = page.evaluate(async (selector) => {
    const framesIn = (parent) =>
      [...parent.querySelectorAll('iframe')].flatMap((frame) => frame.contentDocument ?? []);
    while (
      !framesIn(document)
        .flatMap(framesIn)
        .some((content) => content.querySelector(selector))
    )
      await new Promise((resolve) => setTimeout(resolve, 4));
    return Date.now() - globalThis.pressedAt;
  }, selector);
  await target.click();
  return shown;
}

let opened = 0;

/** Under a new name each time, which holds no hint and has no layout kept for it. */
function freshName(workbench: Workbench, name: string): string {
  const letters = String(opened++).replace(/\d/g, (digit) => 'abcdefghij'[digit]);
  const link = `copy-${letters}${name.slice(-4)}`;
  linkSync(workbench.path(`../${name}`), workbench.path(link));
  return link;
}

async function timeOpening(workbench: Workbench, name: string, selector: string): Promise<number> {
  await workbench.closeAllEditors();
  return timeClick(workbench, await workbench.explorerItem(name), selector);
}

async function benchGallery(workbench: Workbench): Promise<Row[]> {
  const bmp = photoBmp({ ...FRAME, kind: '24-bit' });
  workbench.write('../frame.bmp', bmp);
  workbench.write('../frame.bin', bmp.subarray(54));
  const times = { open: [], raw: [], bmp: [], stall: [] };
  for (let run = 0; run <= RUNS; run++) {
    times.open.push(await timeOpening(workbench, freshName(workbench, 'frame.bmp'), PAINTED));
    const button = (await paintedWebview(workbench)).getByRole('button', { name: 'Looks wrong?' });
    const stopWatching = await watchHost(workbench);
    times.bmp.push(await timeClick(workbench, button, EIGHTH_CARD));
    times.raw.push(await timeOpening(workbench, freshName(workbench, 'frame.bin'), EIGHTH_CARD));
    times.stall.push((await stopWatching()).mostWork);
  }
  // The first run only warms up.
  const [open, raw, looksWrong, stall] = Object.values(times).map((list) => median(list.slice(1)));
  const rowOf = (measure, time): Row => ({
    measure,
    ours: ratioText(time, open),
    peer: `Opening it as a BMP: ${milliseconds(open)}`,
    target: '3 ×',
    holds: time <= 3 * open,
  });
  return [
    rowOf('Click on a nameless 1920 × 1080 dump to a full gallery', raw),
    rowOf('“Looks wrong?” to a full gallery, 1920 × 1080', looksWrong),
    {
      measure: 'Longest work without a pause in the host, for those galleries',
      ours: milliseconds(stall),
      peer: '',
      target: `${MOST_STALL_MS} ms`,
      holds: stall <= MOST_STALL_MS,
    },
  ];
}

async function benchHugeDump(workbench: Workbench): Promise<Row[]> {
  const frame = photoBmp({ ...FRAME, kind: '24-bit' }).subarray(54);
  for (let length = 0; length < HUGE_BYTES; length += frame.length)
    appendFileSync(workbench.path('../huge.bin'), frame);
  await writePhotoBmp(workbench.path('../huge.bmp'), 32768, 32768);
  const names = [];
  const nameFor = (original) => names[names.push(freshName(workbench, original)) - 1];
  const times = { bmp: [], unknown: [], known: [] };
  for (let run = 0; run < HUGE_RUNS; run++) {
    times.bmp.push(await timeOpening(workbench, nameFor('huge.bmp'), PAINTED));
    const name = nameFor('huge.bin');
    times.unknown.push(await timeOpening(workbench, name, EIGHTH_CARD));
    const page = await paintedWebview(workbench);
    await page.getByRole('button', { name: 'Set by Hand' }).click();
    await setLayout(page, { format: 'bgr888', Width: FRAME.width, Height: FRAME.height });
    await page.locator('.summary', { hasText: '1920 × 1080' }).waitFor();
    times.known.push(await timeOpening(workbench, name, PAINTED));
  }
  await workbench.closeAllEditors();
  for (const name of [...names, '../huge.bin', '../huge.bmp']) rmSync(workbench.path(name));

  const [bmp, unknown, known] = Object.values(times).map(median);
  const peer = `A BMP of 3 GiB: ${milliseconds(bmp)}`;
  return [
    {
      measure: 'Click to painted, a dump of 3 GiB with its layout kept',
      ours: ratioText(known, bmp),
      peer,
      target: '1.25 ×',
      holds: known <= 1.25 * bmp,
    },
    {
      measure: 'Click to a full gallery, a nameless dump of 3 GiB',
      ours: ratioText(unknown, bmp),
      peer,
      target: '3 ×',
      holds: unknown <= 3 * bmp,
    },
  ];
}

/** Nothing listens to typing, so an ordinary C file costs only a look at the name under a hover. */
async function benchOrdinaryCode(workbench: Workbench): Promise<Row[]> {
  const functions = Array.from(
    { length: 2500 },
    (_, at) => `int sum${at}(int a, int b) {\n  int total = a + b * ${at};\n  return total;\n}\n`,
  );
  workbench.write('ordinary.c', functions.join(''));
  const time = await workbench.evaluate(async (vscode, path) => {
    await vscode.extensions.getExtension('bmp-inspector.bmp-inspector').activate();
    const { uri } = await vscode.workspace.openTextDocument(path);
    const start = process.threadCpuUsage();
    await vscode.commands.executeCommand('vscode.executeHoverProvider', uri, new vscode.Position(1, 8));
    const { user, system } = process.threadCpuUsage(start);
    return (user + system) / 1000;
  }, workbench.path('ordinary.c'));
  return [
    {
      measure: 'Processor time of the first hover in 10,000 lines of C',
      ours: milliseconds(time),
      peer: '',
      target: `${MOST_STALL_MS} ms`,
      holds: time <= MOST_STALL_MS,
    },
  ];
}

export async function benchRaw({ workbench }: Stopwatch): Promise<Row[]> {
  const associations = STOPWATCH_SETTINGS['workbench.editorAssociations'];
  await workbench.setSetting('workbench.editorAssociations', {
    ...associations,
    '*.bin': 'bmpInspector.rawEditor',
  });
  return [
    ...(await benchOrdinaryCode(workbench)),
    ...(await benchGallery(workbench)),
    ...(await benchHugeDump(workbench)),
  ];
}
