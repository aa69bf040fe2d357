// What a user does and sees with raw pixels and the gallery.
import type { Frame } from 'playwright-core';
import { until } from './until';
import type { Workbench } from './workbench';

/** A lit ball over a sky and a ground, as 0xRRGGBB. Its levels survive RGB565 unchanged. */
export function scene({ width, height }, ballAcross = 0.35) {
  const level = (share, bits) => {
    const most = 2 ** bits - 1;
    return Math.round((255 * Math.round(Math.min(1, Math.max(0, share)) * most)) / most);
  };
  return (x, y) => {
    const [across, down] = [x / width, y / height];
    const fromBall = Math.hypot(x - ballAcross * width, y - 0.45 * height) / (0.3 * height);
    const ground = down > 0.7 + 0.06 * Math.sin(9 * across);
    const [red, green, blue] =
      fromBall < 1
        ? [1 - 0.3 * fromBall, 0.7 - 0.6 * fromBall, 0.15]
        : ground
          ? [0.25, 1.2 - down, 0.15 + 0.1 * across]
          : [0.2 + 0.5 * down, 0.45 + 0.5 * down, 0.95];
    return (level(red, 5) << 16) | (level(green, 6) << 8) | level(blue, 5);
  };
}

export const rgbaOf = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255, 255];

export const words565 = ({ width, height }, colourAt) =>
  Uint16Array.from({ length: width * height }, (_, at) => {
    const [red, green, blue] = rgbaOf(colourAt(at % width, Math.floor(at / width)));
    return ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3);
  });

export const bytes565 = (size, colourAt) => new Uint8Array(words565(size, colourAt).buffer);

/** Waits for the gallery, and gives the place of the card that shows this picture, or -1. */
export async function placeInGallery(frame: Frame, size, colourAt): Promise<number> {
  await frame.locator('.gallery-card').first().waitFor();
  const cards = await frame.locator('.gallery-card canvas').evaluateAll((all: HTMLCanvasElement[]) =>
    all.map((canvas) => {
      const { width, height } = canvas;
      return { width, rgba: [...canvas.getContext('2d').getImageData(0, 0, width, height).data] };
    }),
  );
  const meant = Array.from({ length: size.width * size.height }, (_, at) =>
    rgbaOf(colourAt(at % size.width, Math.floor(at / size.width))),
  ).join();
  return cards.findIndex(({ width, rgba }) => width === size.width && rgba.join() === meant);
}

export async function chooseInGallery(frame: Frame, size, colourAt): Promise<void> {
  const place = await placeInGallery(frame, size, colourAt);
  if (place < 0) throw new Error('The picture is not in the gallery.');
  await frame.locator('.gallery-card').nth(place).click();
  await frame.locator('.gallery').waitFor({ state: 'detached' });
}

export async function setLayout(frame: Frame, { format, ...numbers }: Record<string, string | number>) {
  if (format) await frame.getByLabel('Pixel format').selectOption(String(format));
  for (const [label, value] of Object.entries(numbers))
    await frame.getByRole('spinbutton', { name: label }).fill(String(value));
}

export async function openAsRaw(workbench: Workbench, name: string): Promise<Frame> {
  await workbench.evaluate(
    (vscode, path) => vscode.commands.executeCommand('bmpInspector.openRaw', vscode.Uri.file(path)),
    workbench.path(name),
  );
  return paintedWebview(workbench);
}

export const paintedWebview = (workbench: Workbench) =>
  until('a picture', async () =>
    (await workbench.webviews('body[data-state="painted"], body[data-state="failed"]')).at(-1),
  );

export const seeNotification = (workbench: Workbench, text: string | RegExp) =>
  workbench.page.locator('.notification-toast').filter({ hasText: text }).first().waitFor();

export async function seeSize(frame: Frame, { width, height }) {
  const numberIn = (name) => frame.getByRole('spinbutton', { name }).getAttribute('aria-valuenow');
  await until(
    `${width} × ${height}`,
    async () => `${await numberIn('Width')} ${await numberIn('Height')}` === `${width} ${height}`,
  );
}
