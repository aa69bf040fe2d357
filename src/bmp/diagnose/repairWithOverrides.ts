// Makes "View as" permanent: a bitmap that shows, by itself, what the overrides show.
import * as l10n from '@vscode/l10n';
import {
  alphaOf,
  amountOf,
  bandsOf,
  byteCount,
  bytesSource,
  grouped,
  LIMITS,
  NOTHING,
  Refusal,
  restride,
  slice,
  swapRedAndBlue,
} from '../base';
import type { ByteSource, Task } from '../base';
import type { Picture } from '../decode';
import {
  CHANNELS,
  COLOUR_SPACES,
  COMPRESSION,
  declaresMasks,
  defaultMasks,
  fullPaletteOf,
  hasHoles,
  hasPlainRows,
  isIndexed,
  isTurned,
  lookUpTable,
  paletteBytes,
  rowBytesOf,
  sameMasks,
  strideOf,
} from '../format';
import type { ChannelMasks, Dib, Overrides } from '../format';
import { Bitmap } from '../inspect';
import { diagnose } from './diagnose';
import { Draft } from './repair/draft';
import { swapRedBlueBytes, swapWordBytes } from './repair/pixelBytes';
import { rasterise } from './repair/rasterise';
import type { RasterForm } from './repair/rasterise';
import type { Reading } from './repair/reading';

function areValid(masks: ChannelMasks): boolean {
  const values = CHANNELS.map((channel) => masks[channel]);
  const areApart =
    values.reduce((sum, mask) => sum + mask) === values.reduce((all, mask) => (all | mask) >>> 0);
  return areApart && !values.some(hasHoles) && !values.slice(0, 3).includes(0);
}

/** Whether the stored pixels can stay, with a header that describes them. */
function keepsPixels(dib: Dib, written: Dib): boolean {
  const { masks, bitCount } = dib;
  if (dib.encoding !== 'plain') {
    const isSame =
      dib.width === written.width && dib.height === written.height && dib.rowOrder === written.rowOrder;
    return isSame && dib.rowOrder === 'bottom-up' && dib.encoding.startsWith('rle') && bitCount <= 8;
  }
  const usual = defaultMasks(bitCount);
  const canDeclare = !masks || !usual || (bitCount === 24 ? sameMasks(masks, usual) : areValid(masks));
  return canDeclare && dib.stride >= rowBytesOf(dib.width, bitCount);
}

function describeRows(draft: Draft, dib: Dib): string[] {
  const { width, height, bitCount, stride } = dib;
  const proper = strideOf(width, bitCount);
  const changes: string[] = [];
  if (dib.rowOrder === 'top-down' || Math.max(width, height) > 0xffff || bitCount === 16 || bitCount > 24)
    draft.useWindowsHeader();
  draft.set({ width, height: dib.rowOrder === 'top-down' ? -height : height, bitCount });
  if (dib.encoding !== 'plain') return changes;

  draft.pixels = restride(draft.pixels, stride, proper, rowBytesOf(width, bitCount));
  if (stride !== proper)
    changes.push(
      l10n.t('Rewrote {0} of {1} as rows of {2}.', amountOf.rows(height), byteCount(stride), grouped(proper)),
    );
  if (dib.swapBytes) changes.push(swapWordBytes(draft));
  if (dib.swapRedBlue && (bitCount === 24 || bitCount === 64)) changes.push(swapRedBlueBytes(draft));
  return changes;
}

function describeMasks(draft: Draft, { masks, bitCount, swapRedBlue, encoding }: Dib): void {
  if (encoding !== 'plain') return;
  if (!masks || bitCount === 24) {
    draft.set({ compression: COMPRESSION.rgb });
    if (masks) draft.set({ alphaMask: 0 });
    return;
  }
  const shown = swapRedBlue ? { ...masks, red: masks.blue, blue: masks.red } : masks;
  const isPlain =
    draft.header.compression === COMPRESSION.rgb || declaresMasks(draft.version, draft.header.compression);
  if (!isPlain || !sameMasks(shown, draft.layout.masks ?? masks)) draft.setMasks(shown);
}

/** A whole palette, so that indices which the stored one lacks keep the colour that they are shown in. */
function describePalette(draft: Draft, dib: Dib, written: Dib): string[] {
  const full = fullPaletteOf(dib.bitCount);
  if (full === 0) {
    if (written.bitCount <= 8) draft.palette = NOTHING;
    return [];
  }
  const count = dib.palette.count;
  draft.palette = slice(draft.palette, 0, full * draft.entrySize);
  const isAsWritten =
    dib.bitCount === written.bitCount &&
    dib.pixelOffset === written.pixelOffset &&
    dib.stride === written.stride;
  if (!dib.swapRedBlue && count > 0 && (count >= full || isAsWritten)) return [];
  const colours = lookUpTable(dib).subarray(0, full);
  const shown = dib.swapRedBlue ? colours.map(swapRedAndBlue) : colours;
  draft.palette = bytesSource(paletteBytes(shown, draft.entrySize));
  return [l10n.t('Wrote a palette of {0} entries, with the colours as shown.', full)];
}

async function formOf(picture: Picture, task: Task): Promise<RasterForm> {
  let [least, most] = [255, 0];
  for await (const { pixels } of bandsOf(picture.colours(), task)) {
    for (let at = 0; at < pixels.length; at++) {
      least = Math.min(least, alphaOf(pixels[at]));
      most = Math.max(most, alphaOf(pixels[at]));
    }
    if (least < 255 && most > 0) return 'rgba';
  }
  if (most === 0) throw new Refusal(l10n.t('No pixel of this view is visible, so there is nothing to save.'));
  return 'rgb';
}

export async function repairWithOverrides(
  source: ByteSource,
  overrides: Overrides,
  task: Task,
): Promise<Reading> {
  const bitmap = await Bitmap.open(source, overrides);
  const picture = await bitmap.picture();
  const { dib, part } = picture.entry;
  if (part !== 'bitmap') throw new Refusal(l10n.t('An OS/2 icon or pointer cannot be saved with overrides.'));
  const [written] = (await Bitmap.open(source)).file.dibs;
  await picture.settle(task);
  const missing = (await picture.missing(task)).reduce((sum, area) => sum + area.width * area.height, 0);

  const draft = new Draft(source, dib);
  if (dib.headerLength > 124 || (dib.version === 'info' && dib.headerLength > 40))
    draft.set({ size: dib.version === 'v5' ? 124 : 40 });
  draft.set({ planes: 1 });
  if (dib.profile?.fault) {
    draft.profile = NOTHING;
    draft.set({ colourSpace: COLOUR_SPACES.sRgb, profileOffset: 0, profileSize: 0 });
  }
  const changes: string[] = [];
  const movesBits = isTurned(dib) || dib.invert === true || dib.lowBitsFirst === true;
  if (missing === 0 && movesBits && isIndexed(dib) && hasPlainRows(dib)) {
    changes.push(rasterise(draft, picture, 'indices'), ...describePalette(draft, dib, written));
  } else if (missing === 0 && !movesBits && keepsPixels(dib, written)) {
    changes.push(...describeRows(draft, dib), ...describePalette(draft, dib, written));
    describeMasks(draft, dib);
  } else {
    changes.push(rasterise(draft, picture, await formOf(picture, task)));
  }

  const repaired = draft.assemble();
  if (repaired.source.length >= LIMITS.fileBytes)
    throw new Refusal(l10n.t('The bitmap would pass the 4 GiB that the format can hold.'));
  // What is left, such as runs that pass their row, has a repair that keeps the picture.
  const polished = (await diagnose(repaired.source, task)).readings.find(
    ({ altersPicture }) => !altersPicture,
  );
  const unshown = written.pixelLength - dib.pixelLength;
  return {
    label: l10n.t('As viewed'),
    source: polished?.source ?? repaired.source,
    changes: [...changes, ...repaired.changes, ...(polished?.changes ?? [])],
    losses: [
      ...(missing > 0
        ? [l10n.t('The file has no data for {0}, which stay transparent.', amountOf.pixels(missing))]
        : []),
      ...(unshown > 0
        ? [l10n.t('The copy lacks {0} of pixel data that this view does not show.', byteCount(unshown))]
        : []),
    ],
    altersPicture: Object.values(overrides).some((value) => value !== undefined && value !== false),
  };
}
