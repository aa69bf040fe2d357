// What a user does and sees in one of our webviews.
import type { Frame } from 'playwright-core';
import { buildBmp, packRows } from '../support/build';
import { until } from './until';

/** A 24-bit file from a function that gives 0xRRGGBB for picture coordinates. */
export const rgb24 = (width, height, colourAt, stride?) =>
  buildBmp({
    width,
    height,
    bits: 24,
    data: packRows(width, height, 24, (x, row) => colourAt(x, height - 1 - row), stride),
  });

/** Red rises with x and green with y, so that a colour tells which pixel it is. */
export const ramp = (x, y) => ((x * 10) << 16) | ((y * 10) << 8) | 0x40;

export const settled = (frame: Frame) => frame.locator('body[data-settled="true"]').waitFor();

export const seeText = (frame: Frame, selector: string, text: string | RegExp) =>
  frame.locator(selector).filter({ hasText: text }).first().waitFor();

export const seeTooltip = (frame: Frame, text: string | RegExp) => seeText(frame, '[role="tooltip"]', text);
export const seeDetails = (frame: Frame, text: string | RegExp) => seeText(frame, '.details', text);

/** Where the centre of a pixel is in the page, while the whole picture is in view. */
export async function spotOf(frame: Frame, size, x, y): Promise<[number, number]> {
  const box = await frame.locator('.backing').first().boundingBox();
  return [box.x + ((x + 0.5) * box.width) / size.width, box.y + ((y + 0.5) * box.height) / size.height];
}

export const hoverPixel = async (frame: Frame, size, x, y) =>
  frame.page().mouse.move(...(await spotOf(frame, size, x, y)));

export const clickPixel = async (frame: Frame, size, x, y, button: 'left' | 'right' = 'left') =>
  frame.page().mouse.click(...(await spotOf(frame, size, x, y)), { button });

/** The [R, G, B, A] that a sheet's canvas shows for a pixel, while the whole picture is in view. */
export const drawnColour = (frame: Frame, size, x, y, sheet = 0) =>
  frame.evaluate(
    ({ across, down, sheet }) => {
      const { offsetLeft, offsetTop, offsetWidth, offsetHeight } =
        document.querySelector<HTMLElement>('.backing');
      const context = document.querySelectorAll('canvas')[sheet].getContext('2d');
      const spot = [offsetLeft + across * offsetWidth, offsetTop + down * offsetHeight].map(Math.floor);
      return [...context.getImageData(spot[0], spot[1], 1, 1).data];
    },
    { across: (x + 0.5) / size.width, down: (y + 0.5) / size.height, sheet },
  );

export const seeColour = (frame: Frame, size, x, y, colour: number[], sheet = 0) =>
  until(
    `(${x}, ${y}) to be drawn as ${colour}`,
    async () => String(await drawnColour(frame, size, x, y, sheet)) === String(colour),
  );

export const seeSelectedBytes = (frame: Frame, offsets: number[]) =>
  until(`bytes ${offsets} to be selected`, async () => {
    const cells = frame.locator('[data-offset][aria-selected="true"]');
    return (
      String(await cells.evaluateAll((all) => all.map((cell) => cell.dataset.offset))) === String(offsets)
    );
  });

export async function goToOffset(frame: Frame, text: string) {
  await frame.getByPlaceholder('Go to offset').fill(text);
  await frame.getByPlaceholder('Go to offset').press('Enter');
}

/** The choice carries to the next file, so a test that leaves Fields should come back to it. */
export const showTab = (frame: Frame, name: string) => frame.getByRole('tab', { name }).click();

/** 256 × 256 pixels of 8 bits, in which a pixel's index and its level of grey are its x. */
export const grey256 = () =>
  buildBmp({
    width: 256,
    height: 256,
    bits: 8,
    palette: Array.from({ length: 256 }, (_, level) => level * 0x010101),
    data: packRows(256, 256, 8, (x) => x),
  });
