// From a click to a painted picture, beside the built-in preview.
import { readFileSync, writeFileSync } from 'node:fs';
import { hostMemory, watchHost } from './host';
import { median, milliseconds } from './measure';
import type { Row } from './measure';
import { writePhotoBmp } from './photo';
import type { Stopwatch } from './stopwatch';

const SIZES = [
  { width: 256, height: 256, most: 1.1, runs: 15 },
  { width: 1920, height: 1080, most: 0.75, runs: 7 },
  { width: 3840, height: 2160, most: 0.35, runs: 7 },
  { width: 10_000, height: 10_000, most: 0.05, runs: 3 },
];

const FIRST_FILE_RUNS = 9;
const REWRITES = 15;

const ratioText = (ours, peer) => `${milliseconds(ours)} (${(ours / peer).toFixed(2)} ×)`;

async function benchSize(
  stopwatch: Stopwatch,
  { width, height, most, runs },
): Promise<Row & { time: number }> {
  const name = `${width}.bmp`;
  await writePhotoBmp(stopwatch.workbench.path(`../${name}`), width, height);
  const times = { ours: [], settled: [], peer: [] };
  for (let run = 0; run < runs; run++) {
    const { drawn, settled } = await stopwatch.open(name, 'ours');
    times.ours.push(drawn);
    times.settled.push(await settled);
    times.peer.push((await stopwatch.open(name, 'peer')).drawn);
  }
  const [time, peer] = [median(times.ours), median(times.peer)];
  return {
    measure: `Click to painted, ${width} × ${height}`,
    ours: `${ratioText(time, peer)}; settled in ${milliseconds(median(times.settled))}`,
    peer: `Built-in preview: ${milliseconds(peer)}`,
    target: `${most} ×`,
    holds: time <= most * peer,
    time,
  };
}

/** Each run has a window of its own, so none of the extension's code is warm. */
export async function benchFirstFile(stopwatch: Stopwatch): Promise<Row[]> {
  await writePhotoBmp(stopwatch.workbench.path('../small.bmp'), 256, 256);
  const times = { ours: [], peer: [] };
  for (let run = 0; run < FIRST_FILE_RUNS; run++) {
    for (const editor of ['ours', 'peer'] as const) {
      await stopwatch.freshWindow();
      times[editor].push((await stopwatch.open('small.bmp', editor)).drawn);
    }
  }
  const [time, peer] = [median(times.ours), median(times.peer)];
  return [
    {
      measure: "Click to painted, 256 × 256, a window's first file",
      ours: ratioText(time, peer),
      peer: `Built-in preview: ${milliseconds(peer)}`,
      target: '1.1 ×',
      holds: time <= 1.1 * peer,
    },
  ];
}

/** From the end of the write until the new version is painted. Both clocks are the system's. */
async function benchRewrite(stopwatch: Stopwatch, openingTime: number): Promise<Row> {
  const { workbench } = stopwatch;
  const path = workbench.path('../rewritten.bmp');
  await writePhotoBmp(path, 1920, 1080);
  const bytes = readFileSync(path);
  await workbench.closeAllEditors();
  const frame = await workbench.openWithInspector(path);
  const times = [];
  for (let run = 0; run < REWRITES; run++) {
    await workbench.page.waitForTimeout(1000);
    await frame.evaluate(() => {
      globalThis.repainted = new Promise((resolve) => {
        const look = () => document.body.dataset.state === 'painted' && resolve(Date.now());
        new MutationObserver(
          (changes) => changes.some(({ oldValue }) => oldValue === 'loading') && look(),
        ).observe(document.body, { attributeFilter: ['data-state'], attributeOldValue: true });
      });
    });
    writeFileSync(path, bytes.fill(run, 54, 54 + 3 * 1920));
    const written = Date.now();
    times.push((await frame.evaluate(() => globalThis.repainted)) - written);
  }
  const time = median(times);
  return {
    measure: 'Rewrite to painted, 1920 × 1080',
    ours: ratioText(time, openingTime),
    peer: `Our opening: ${milliseconds(openingTime)}`,
    target: '0.5 ×',
    holds: time <= 0.5 * openingTime,
  };
}

async function measureHuge(stopwatch: Stopwatch) {
  const { workbench } = stopwatch;
  await writePhotoBmp(workbench.path('../huge.bmp'), 32768, 32768);
  await workbench.closeAllEditors();
  const before = (await hostMemory(workbench)).rss;
  const stopWatching = await watchHost(workbench);
  const times = [];
  let settled;
  for (let run = 0; run < 5; run++) {
    const opened = await stopwatch.open('huge.bmp', 'ours');
    times.push(opened.drawn);
    settled = opened.settled;
  }
  const settledTime = await settled;
  const growth = ((await stopWatching()).peakRss - before) / 1e6;

  await stopwatch.open('huge.bmp', 'ours');
  await workbench.closeAllEditors();
  const busyShare = await workbench.evaluate(async () => {
    const start = process.cpuUsage();
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  });

  return { time: median(times), settledTime, growth, busyShare };
}

function hugeRows({ time, settledTime, growth, busyShare }, timeFor4k: number): Row[] {
  return [
    {
      measure: 'Click to painted, 3 GiB',
      ours: `${ratioText(time, timeFor4k)}; settled in ${milliseconds(settledTime)}`,
      peer: `Our 3840 × 2160: ${milliseconds(timeFor4k)}`,
      target: '2 ×',
      holds: time <= 2 * timeFor4k,
    },
    {
      measure: 'Growth of the extension host, 3 GiB',
      ours: `${growth.toFixed(0)} MB`,
      peer: '',
      target: '200 MB',
      holds: growth < 200,
    },
    {
      measure: 'Processor use after closing it mid-scan',
      ours: `${(100 * busyShare).toFixed(0)}%`,
      peer: '',
      target: '20%',
      holds: busyShare < 0.2,
    },
  ];
}

export async function benchOpening(stopwatch: Stopwatch): Promise<Row[]> {
  // The first opening of either editor also activates its extension.
  await writePhotoBmp(stopwatch.workbench.path('../first.bmp'), 16, 16);
  for (const editor of ['ours', 'peer'] as const) await stopwatch.open('first.bmp', editor);

  // This goes first: memory that the host has kept from other files would hide its growth.
  const huge = await measureHuge(stopwatch);
  const rows = [];
  for (const size of SIZES) rows.push(await benchSize(stopwatch, size));
  const rewrite = await benchRewrite(stopwatch, rows[1].time);
  return [...rows, rewrite, ...hugeRows(huge, rows[2].time)];
}
