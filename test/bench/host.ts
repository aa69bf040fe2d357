// What the editor costs the extension host, which other extensions share.
import type { Workbench } from '../e2e/workbench';
import { buildBmp, packRows } from '../support/build';
import { median, milliseconds } from './measure';
import type { Row } from './measure';
import { photoBmp } from './photo';
import type { Stopwatch } from './stopwatch';

const SIDE = 10_000;
const FILES_OPENED = 200;
const STALL_RUNS = 5;
const OTHER_EXTENSIONS_START_MS = 5000;

export const hostMemory = (workbench: Workbench) =>
  workbench.evaluate(() => {
    process.getBuiltinModule('v8').setFlagsFromString('--expose-gc');
    process.getBuiltinModule('vm').runInNewContext('gc')();
    const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
    return {
      rss,
      live: heapUsed + arrayBuffers,
      handles: process.getBuiltinModule('fs').readdirSync('/dev/fd').length,
    };
  });

interface Seen {
  longestGap: number;
  /** The most processor time that the thread used in one gap: the stall on a machine with nothing else to do. */
  mostWork: number;
  peakRss: number;
}

/** Starts a 2 ms timer in the host. The function that it returns stops it, and gives what it saw. */
export async function watchHost(workbench: Workbench) {
  await workbench.evaluate(() => {
    const seen = { longestGap: 0, mostWork: 0, peakRss: 0 };
    const clocks = () => {
      const { user, system } = process.threadCpuUsage();
      return { wall: performance.now(), work: (user + system) / 1000 };
    };
    let last = clocks();
    const timer = setInterval(() => {
      const now = clocks();
      seen.longestGap = Math.max(seen.longestGap, now.wall - last.wall);
      seen.mostWork = Math.max(seen.mostWork, now.work - last.work);
      seen.peakRss = Math.max(seen.peakRss, process.memoryUsage.rss());
      last = clocks();
    }, 2);
    globalThis.stopWatching = () => (clearInterval(timer), seen);
  });
  return () => workbench.evaluate(() => globalThis.stopWatching() as Seen);
}

/** An 8-bit photo whose rows of 9,999 bytes are not padded. */
function unpaddedPhoto() {
  const padded = photoBmp({ width: SIDE - 1, height: SIDE, kind: '8-bit' });
  const start = Buffer.from(padded.buffer).readUInt32LE(10);
  for (let row = 1; row < SIDE; row++)
    padded.copyWithin(start + row * (SIDE - 1), start + row * SIDE, start + (row + 1) * SIDE);
  const file = Buffer.from(padded.buffer, 0, start + SIDE * (SIDE - 1));
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(file.length - start, 34);
  return file;
}

function stallRow(what: string, runs: Seen[]): Row {
  const stall = median(runs.map(({ longestGap }) => longestGap));
  const work = median(runs.map(({ mostWork }) => mostWork));
  return {
    measure: `Longest stall of the host: ${what}`,
    ours: `${milliseconds(stall)} (${milliseconds(work)} of processor time)`,
    peer: '',
    target: '50 ms',
    holds: stall < 50,
  };
}

/** From the click until the palette's use is counted and the diagnosis is in. */
async function longestStall(stopwatch: Stopwatch, name: string): Promise<Seen> {
  const { workbench } = stopwatch;
  await workbench.closeAllEditors();
  const stopWatching = await watchHost(workbench);
  await (
    await stopwatch.open(name, 'ours')
  ).settled;
  const frame = await workbench.activeWebview();
  await frame.locator('body[data-scanned="true"] .swatch[aria-label*="pixel"]').first().waitFor();
  return stopWatching();
}

export async function benchStalls(stopwatch: Stopwatch): Promise<Row[]> {
  const { workbench } = stopwatch;
  workbench.write('../first.bmp', photoBmp({ width: 256, height: 256, kind: '8-bit' }));
  await workbench.page.waitForTimeout(OTHER_EXTENSIONS_START_MS);
  const rows = [stallRow('open a first file', [await longestStall(stopwatch, 'first.bmp')])];

  const cases = {
    RLE8: () => photoBmp({ width: SIDE, height: SIDE, kind: 'RLE8' }),
    'broken 8-bit': unpaddedPhoto,
  };
  for (const [kind, make] of Object.entries(cases)) {
    workbench.write(`../${kind}.bmp`, make());
    const stalls = [];
    while (stalls.length < STALL_RUNS) stalls.push(await longestStall(stopwatch, `${kind}.bmp`));
    rows.push(stallRow(`open, count and diagnose 100 megapixels, ${kind}`, stalls));
  }
  return rows;
}

export async function benchLeaks({ workbench }: Stopwatch): Promise<Row[]> {
  const content = buildBmp({
    width: 512,
    height: 512,
    bits: 24,
    data: packRows(512, 512, 24, (x, y) => x * y),
  });
  async function openAndClose(from, count) {
    for (let file = from; file < from + count; file++) {
      workbench.write(`../many/${file}.bmp`, content);
      await workbench.openWithInspector(`../many/${file}.bmp`);
      await workbench.closeAllEditors();
    }
    await workbench.page.waitForTimeout(2000);
    return hostMemory(workbench);
  }
  const before = await openAndClose(0, 5);
  const after = await openAndClose(5, FILES_OPENED);
  const [handles, megabytes] = [after.handles - before.handles, (after.live - before.live) / 1e6];
  return [
    {
      measure: `Left in the host by opening and closing ${FILES_OPENED} files of 0.8 MB`,
      ours: `${handles} handles, ${megabytes.toFixed(1)} MB`,
      peer: '',
      target: '0 handles, 5 MB',
      holds: handles <= 0 && megabytes < 5,
    },
  ];
}
