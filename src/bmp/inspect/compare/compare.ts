// Compares two files. The result is plain data: it is printed as JSON and sent to the webview.
import * as l10n from '@vscode/l10n';
import { byteCount, colourText, dimensions, grouped, readArea, Refusal, sentences } from '../../base';
import type { PixelGrid, Point, Rect, Task } from '../../base';
import { readForeign } from '../../decode';
import type { Bitmap } from '../bitmap';
import { haveSameBytes } from './bytes';
import { comparePixels } from './pixels';
import { compareFields, comparePalettes } from './structures';
import type { FieldDifference, PaletteDifference } from './structures';

export type ComparisonVerdict = 'identical' | 'same-pixels' | 'pixels-differ' | 'sizes-differ' | 'unreadable';

/** A pixel of one of the files. */
export interface ComparedPixel {
  readonly colour: string;
  /** null for a pixel that is skipped or missing, or is in a PNG or JPEG. */
  readonly offset: number | null;
}

export interface LargestDifference extends Point {
  /** In one channel, from 1 to 255. */
  readonly amount: number;
  readonly a: ComparedPixel;
  readonly b: ComparedPixel;
}

export interface Comparison {
  readonly verdict: ComparisonVerdict;
  readonly message: string;
  /** Present where the first pictures are equal and the verdict is about this later one, counted from 0. */
  readonly picture?: number;
  readonly differingPixels: number;
  readonly largestDifference?: LargestDifference;
  /** The smallest rectangle that holds every differing pixel. */
  readonly bounds?: Rect;
  readonly fields: readonly FieldDifference[];
  readonly palette: readonly PaletteDifference[];
}

type PixelComparison = Omit<Comparison, 'fields' | 'palette'>;

interface Shown {
  readonly grid: PixelGrid;
  readonly pixelAt: (point: Point) => Promise<ComparedPixel>;
}

const plainOutcome = (verdict: ComparisonVerdict, message: string): PixelComparison => ({
  verdict,
  message,
  differingPixels: 0,
});

const isPngOrJpeg = ({ file }: Bitmap): boolean =>
  file.foreignFormat === 'PNG' || file.foreignFormat === 'JPEG';

async function showForeign({ source }: Bitmap, task: Task): Promise<Shown> {
  const { width, height, pixels } = await readForeign(source, { offset: 0, length: source.length }, task);
  const read: PixelGrid['read'] = (area, out) => {
    for (let row = 0; row < area.height; row++) {
      const first = (area.y + row) * width + area.x;
      out.set(pixels.subarray(first, first + area.width), row * area.width);
    }
    return Promise.resolve();
  };
  return {
    grid: { width, height, read },
    pixelAt: ({ x, y }) => Promise.resolve({ colour: colourText(pixels[y * width + x]), offset: null }),
  };
}

async function showPicture(bitmap: Bitmap, index: number, task: Task): Promise<Shown> {
  const picture = await bitmap.picture(index);
  await picture.settle(task);
  const grid = await picture.profiledColours();
  // An embedded JPEG or PNG shows that it is broken only when it is read.
  await readArea(grid, { x: 0, y: 0, width: 1, height: 1 }, task);
  return {
    grid,
    async pixelAt(point) {
      const { colour, profiledColour, range } = await picture.locate(point, task);
      return { colour: colourText(profiledColour ?? colour), offset: range?.offset ?? null };
    },
  };
}

async function show(bitmap: Bitmap, index: number, task: Task): Promise<Shown | Refusal> {
  try {
    return await (isPngOrJpeg(bitmap) ? showForeign(bitmap, task) : showPicture(bitmap, index, task));
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function unreadable(a: Shown | Refusal, b: Shown | Refusal): PixelComparison {
  const first =
    a instanceof Refusal ? sentences(l10n.t('The first file cannot be read.'), a.message) : undefined;
  const second =
    b instanceof Refusal ? sentences(l10n.t('The second file cannot be read.'), b.message) : undefined;
  return plainOutcome('unreadable', sentences(first, second));
}

/** Undefined where the pictures are equal. */
async function comparePictures(a: Shown, b: Shown, task: Task): Promise<PixelComparison | undefined> {
  const { width, height } = a.grid;
  if (width !== b.grid.width || height !== b.grid.height) {
    const message = l10n.t(
      'The sizes differ: the first picture is {0} and the second is {1}.',
      dimensions(a.grid),
      dimensions(b.grid),
    );
    return plainOutcome('sizes-differ', message);
  }
  const found = await comparePixels(a.grid, b.grid, task);
  if (!found) return undefined;

  const { count, largest, bounds } = found;
  const sides = { a: await a.pixelAt(largest), b: await b.pixelAt(largest) };
  const total = grouped(width * height);
  const howMany =
    count === 1
      ? l10n.t('1 pixel of {0} differs.', total)
      : l10n.t('{0} pixels of {1} differ.', grouped(count), total);
  return {
    verdict: 'pixels-differ',
    message: sentences(
      howMany,
      l10n.t(
        'The largest difference in a channel is {0}, at ({1}, {2}): {3} against {4}.',
        largest.amount,
        largest.x,
        largest.y,
        sides.a.colour,
        sides.b.colour,
      ),
    ),
    differingPixels: count,
    largestDifference: { ...largest, ...sides },
    bounds,
  };
}

async function outcomeOf(a: Bitmap, b: Bitmap, task: Task): Promise<PixelComparison> {
  // Without a header, the same bytes can be two pictures.
  const [layoutA, layoutB] = [a, b].map(({ file }) => JSON.stringify(file.dibs.at(0)?.raw));
  if (layoutA === layoutB && (await haveSameBytes(a.source, b.source, task))) {
    return plainOutcome(
      'identical',
      l10n.t('The files are identical: the same {0}.', byteCount(a.source.length)),
    );
  }
  const [countA, countB] = [a, b].map((bitmap) => (isPngOrJpeg(bitmap) ? 1 : bitmap.file.pictures.length));
  for (let index = 0; index < Math.max(1, Math.min(countA, countB)); index++) {
    const [shownA, shownB] = [await show(a, index, task), await show(b, index, task)];
    const outcome =
      shownA instanceof Refusal || shownB instanceof Refusal
        ? unreadable(shownA, shownB)
        : await comparePictures(shownA, shownB, task);
    if (!outcome) continue;
    if (index === 0) return outcome;
    const message = sentences(
      l10n.t('The files match up to picture {0}, where they part.', index + 1),
      outcome.message,
    );
    return { ...outcome, message, picture: index };
  }
  if (countA !== countB) {
    const message =
      countA === 1
        ? l10n.t(
            'The first file holds 1 picture and the second holds {0}. Those that both hold have the same pixels.',
            grouped(countB),
          )
        : l10n.t(
            'The first file holds {0} pictures and the second holds {1}. Those that both hold have the same pixels.',
            grouped(countA),
            grouped(countB),
          );
    return plainOutcome('sizes-differ', message);
  }
  const [lengthA, lengthB] = [a, b].map(({ source }) => byteCount(source.length));
  return plainOutcome(
    'same-pixels',
    lengthA === lengthB
      ? l10n.t('The files have the same pixels, stored differently, in {0} each.', lengthA)
      : l10n.t('The files have the same pixels, stored differently: in {0} and in {1}.', lengthA, lengthB),
  );
}

/** Compares the colours as they are shown, with any embedded profile applied. Of a PNG or JPEG, only they count. */
export async function compareBitmaps(a: Bitmap, b: Bitmap, task: Task): Promise<Comparison> {
  const outcome = await outcomeOf(a, b, task);
  if (isPngOrJpeg(a) || isPngOrJpeg(b)) return { ...outcome, fields: [], palette: [] };
  return { ...outcome, fields: compareFields(a.file, b.file), palette: comparePalettes(a.file, b.file) };
}
