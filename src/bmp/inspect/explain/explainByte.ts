// Says what any byte of a file is.
import * as l10n from '@vscode/l10n';
import { byteCount, grouped, intersect, lastWhere, rangeHolds, Refusal, wholeOf } from '../../base';
import type { Rect, Task } from '../../base';
import { colourHalfOf, pixelsTitle, topOfHalf } from '../../decode';
import type { ByteMeaning, MaskHalf } from '../../decode';
import type { Dib, ParsedFile, PictureEntry, Region, RegionKind } from '../../format';
import type { OpenedFile } from './openedFile';
import { explainPaletteByte, explainProfileByte, explainStructureByte } from './structureBytes';

export interface ByteExplanation extends ByteMeaning {
  readonly offset: number;
  readonly value: number;
  readonly region: RegionKind;
  /** The C name of the field that the byte is part of. */
  readonly field?: string;
  /** The picture that `pixels` and `paletteIndex` refer to. */
  readonly picture?: number;
}

type Found = Omit<ByteExplanation, 'offset' | 'value' | 'region'>;

const MASK_ROLES: Readonly<Record<MaskHalf, string>> = {
  'and-mask': l10n.t('A 0 makes the pixel opaque, and a 1 lets the screen show through.'),
  'xor-mask': l10n.t('Where the AND mask lets the screen show through, a 1 inverts it.'),
};

const uses = (entry: PictureEntry | undefined, dib: Dib): boolean =>
  entry?.dib === dib || entry?.mask === dib;

/** The picture in view where it will do, or else the first that does; one that can be shown comes first. */
function pictureWhere(file: ParsedFile, inView: number, holds: (entry: PictureEntry) => boolean): number {
  const candidates = [inView, ...file.pictures.keys()].filter(
    (index) => index in file.pictures && holds(file.pictures[index]),
  );
  return candidates.find((index) => !file.pictures[index].obstacle) ?? candidates.at(0) ?? 0;
}

/** Moves a meaning from the double-height mask bitmap to the icon that it masks. */
function ontoIcon(file: ParsedFile, mask: Dib, meaning: ByteMeaning, inView: number): Found {
  const [first] = meaning.pixels ?? [];
  const isAnd = (area?: Rect): boolean =>
    area !== undefined && area.y < mask.height / 2 === (topOfHalf(mask, 'and-mask') === 0);
  const half: MaskHalf = isAnd(first) ? 'and-mask' : 'xor-mask';
  const picture = pictureWhere(
    file,
    inView,
    (entry) => entry.mask === mask && [half, 'icon'].includes(entry.part),
  );
  const entry = file.pictures[picture];
  const top = topOfHalf(mask, half);
  const pixels = meaning.pixels?.flatMap(
    (area) => intersect({ ...area, y: area.y - top }, wholeOf(entry)) ?? [],
  );
  if (!pixels?.length) return { ...meaning, pixels, picture };
  return {
    ...meaning,
    title:
      half === 'and-mask'
        ? l10n.t('{0}, in the AND mask', pixelsTitle(pixels[0]))
        : l10n.t('{0}, in the XOR mask', pixelsTitle(pixels[0])),
    lines: [MASK_ROLES[half], ...meaning.lines],
    paletteIndex: colourHalfOf(entry) === half ? meaning.paletteIndex : undefined,
    pixels,
    picture,
  };
}

async function explainPixelByte(
  bitmap: OpenedFile,
  dib: Dib,
  offset: number,
  inView: number,
  task: Task,
): Promise<Found> {
  const { file } = bitmap;
  const owner = file.pictures.findLast((entry) => uses(entry, dib));
  const obstacle = dib.obstacle ?? owner?.obstacle;
  if (obstacle) {
    const range = { offset: dib.pixelOffset, length: dib.pixelLength };
    return { title: l10n.t('Pixel data that cannot be decoded'), lines: [obstacle.message], range };
  }
  const meaning = await bitmap.codec(dib).explain(offset, task);
  if (owner?.mask === dib) return ontoIcon(file, dib, meaning, inView);
  return { ...meaning, picture: pictureWhere(file, inView, (entry) => entry.dib === dib) };
}

function explainUnclaimed(file: ParsedFile, region: Region, offset: number): Found {
  const { title, length } = region;
  const range = { offset: region.offset, length };
  const place = l10n.t('Byte {0} of {1}.', grouped(offset - region.offset + 1), grouped(length));
  if (file.container === 'raw')
    return { title, range, lines: [place, l10n.t('The picture that is shown does not use it.')] };
  if (region.kind === 'gap')
    return {
      title,
      range,
      lines: [
        place,
        l10n.t('No structure uses it: readers jump over it, to the offset that a header gives.'),
      ],
    };
  if (region.kind === 'trailing')
    return { title, range, lines: [place, l10n.t('It follows the last structure, so readers ignore it.')] };
  const cause = file.obstacles.at(0) ?? file.pictures.at(0)?.obstacle;
  return { title, range, lines: [place, cause?.message ?? l10n.t('No structure uses it.')] };
}

async function explainIn(
  bitmap: OpenedFile,
  region: Region,
  offset: number,
  inView: number,
  task: Task,
): Promise<Found> {
  const { dib, structure, kind } = region;
  if (structure) return explainStructureByte(structure, offset);
  if (!dib) return explainUnclaimed(bitmap.file, region, offset);
  if (kind === 'profile' && dib.profile) return explainProfileByte(dib.profile, region, offset);
  if (kind === 'pixels') return explainPixelByte(bitmap, dib, offset, inView, task);
  const picture = pictureWhere(bitmap.file, inView, (entry) => entry.dib === dib);
  return { ...(await explainPaletteByte(bitmap.source, dib, offset)), picture };
}

export async function explainByte(
  bitmap: OpenedFile,
  offset: number,
  inView: number,
  task: Task,
): Promise<ByteExplanation> {
  const { file, source } = bitmap;
  const isInFile = Number.isInteger(offset) && offset >= 0 && offset < file.length;
  const value = isInFile ? (await source.read(offset, 1)).at(0) : undefined;
  if (value === undefined) {
    throw new Refusal(
      l10n.t("Offset {0} is beyond the file's {1}.", grouped(offset), byteCount(file.length)),
    );
  }
  const region = file.regions[lastWhere(file.regions, (candidate) => candidate.offset <= offset)];
  const found = {
    offset,
    value,
    region: region.kind,
    ...(await explainIn(bitmap, region, offset, inView, task)),
  };

  // A wrong offset can lay the pixels over another structure; the byte is then both.
  const dib = file.pictures.at(inView)?.dib;
  const isOwnPixels = region.kind === 'pixels' && region.dib === dib;
  if (
    !dib ||
    dib.obstacle ||
    isOwnPixels ||
    !rangeHolds({ offset: dib.pixelOffset, length: dib.pixelLength }, offset)
  ) {
    return found;
  }
  const { title, pixels, picture } = await explainPixelByte(bitmap, dib, offset, inView, task);
  if (!pixels?.length) return found;
  return {
    ...found,
    pixels,
    picture,
    lines: [...found.lines, l10n.t('The pixel data overlaps it, so it is also read as: {0}.', title)],
  };
}
