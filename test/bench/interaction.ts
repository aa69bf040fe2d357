// Hover, pan, zoom and hex scroll on a 3840 × 2160 photo.
import type { Frame } from 'playwright-core';
import { median, milliseconds } from './measure';
import type { Row } from './measure';
import { writePhotoBmp } from './photo';
import type { Stopwatch } from './stopwatch';

const HOVERS = 40;
const PASSES = 5;

async function centreOf(frame: Frame, selector: string) {
  const { x, y, width, height } = await frame.locator(selector).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function benchHover(frame: Frame, what: string, selector: string): Promise<Row> {
  const page = frame.page();
  const { x, y } = await centreOf(frame, selector);
  const times = [];
  for (let hover = 0; hover < HOVERS; hover++) {
    await frame.evaluate(() => {
      const text = () => document.querySelector('[role="tooltip"]')?.textContent;
      const before = text();
      let movedAt;
      addEventListener('pointermove', ({ timeStamp }) => (movedAt = timeStamp), {
        once: true,
        capture: true,
      });
      globalThis.hoverTime = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!text() || text() === before) return;
          observer.disconnect();
          resolve(performance.now() - movedAt);
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      });
    });
    await page.mouse.move(x - 25 * (hover % 7), y + 19 * (hover % 3));
    times.push(await frame.evaluate(() => globalThis.hoverTime));
    await page.waitForTimeout(60);
  }
  const time = median(times);
  return {
    measure: `Hover to tooltip, ${what}`,
    ours: milliseconds(time),
    peer: '',
    target: '50 ms',
    holds: time < 50,
  };
}

async function panZoomAndScroll(frame: Frame) {
  const page = frame.page();
  const repeat = async (count, step) => {
    for (let done = 0; done < count; done++) {
      await step(done);
      await page.waitForTimeout(16);
    }
  };
  const pinch = async (count, pixels) => {
    await page.keyboard.down('Control');
    await repeat(count, () => page.mouse.wheel(0, pixels));
    await page.keyboard.up('Control');
  };
  const { x, y } = await centreOf(frame, '.viewport');
  for (const notches of [8, 12, 8]) {
    await page.mouse.move(x, y);
    await pinch(notches, -21);
    await repeat(10, () => page.mouse.wheel(12, 20));
    await page.mouse.down();
    await repeat(40, (step) => page.mouse.move(x + 250 * Math.sin(step / 6), y + 150 * Math.sin(step / 4)));
    await page.mouse.up();
  }
  await pinch(28, 21);
  await frame.getByRole('button', { name: 'Fit' }).click();

  await frame.locator('.hex-grid').hover();
  await repeat(60, () => page.mouse.wheel(0, 400));
  const bar = await centreOf(frame, '.scrollbar');
  await page.mouse.move(bar.x, bar.y);
  await page.mouse.down();
  await repeat(30, (step) => page.mouse.move(bar.x, bar.y + 2 * step));
  await page.mouse.up();
}

async function benchSmoothness(frame: Frame): Promise<Row[]> {
  await frame.evaluate(() => {
    globalThis.longTasks = [];
    new PerformanceObserver((list) =>
      globalThis.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
  });
  for (let pass = 0; pass < PASSES; pass++) await panZoomAndScroll(frame);
  const longTasks = await frame.evaluate(() => globalThis.longTasks);

  // Reading a canvas back is slow, so blanks are counted in a pass of their own.
  await frame.evaluate(() => {
    const seen = (globalThis.frameCount = { all: 0, blank: 0 });
    const look = () => {
      const { offsetLeft, offsetTop, offsetWidth, offsetHeight } =
        document.querySelector<HTMLElement>('.backing');
      const context = document.querySelector('canvas').getContext('2d');
      const alphaAt = (share) =>
        context.getImageData(offsetLeft + share * offsetWidth, offsetTop + share * offsetHeight, 1, 1)
          .data[3];
      seen.all++;
      if ([0.02, 0.5, 0.98].some((share) => alphaAt(share) === 0) || !document.querySelector('[data-offset]'))
        seen.blank++;
      requestAnimationFrame(look);
    };
    look();
  });
  await panZoomAndScroll(frame);
  const { all, blank } = await frame.evaluate(() => globalThis.frameCount);

  const longest = longTasks.length > 0 ? `, the longest ${milliseconds(Math.max(...longTasks))}` : '';
  return [
    {
      measure: 'Tasks over 50 ms in pan, zoom and hex scroll',
      ours: `${longTasks.length} in ${PASSES} passes${longest}`,
      peer: '',
      target: '0',
      holds: longTasks.length === 0,
    },
    {
      measure: 'Blank frames in the same',
      ours: `${blank} of ${all}`,
      peer: '',
      target: '0',
      holds: blank === 0,
    },
  ];
}

export async function benchInteraction(stopwatch: Stopwatch): Promise<Row[]> {
  await writePhotoBmp(stopwatch.workbench.path('../interaction.bmp'), 3840, 2160);
  await (
    await stopwatch.open('interaction.bmp', 'ours')
  ).settled;
  const frame = await stopwatch.workbench.activeWebview();
  return [
    await benchHover(frame, 'picture', '.viewport'),
    await benchHover(frame, 'bytes', '.hex-grid'),
    ...(await benchSmoothness(frame)),
  ];
}
