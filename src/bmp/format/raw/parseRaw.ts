// Gives a source with a layout the same model as a file with headers, so that all else works on it.
import * as l10n from '@vscode/l10n';
import { byteCount, clamp, dimensions, endOf, grouped, LIMITS } from '../../base';
import type { ByteSource } from '../../base';
import { EMPTY_HEADER } from '../fields/infoHeader';
import { MASKS_888, MASKS_8888 } from '../masks';
import type { Dib, Obstacle, Palette, ParsedFile, PixelLayout, Region } from '../model';
import { shownSize } from '../orientation';
import { PIXEL_FORMATS } from './pixelFormats';
import { fitOf, RAW_PALETTE_ENTRY_BYTES, rawPaletteBytes, rawStride, tightStride } from './rawLayout';
import type { RawFit, RawLayout } from './rawLayout';

/** Formats whose colours take several planes count as the pixels that they decode to. */
function depthOf(layout: RawLayout): Pick<PixelLayout, 'bitCount' | 'masks' | 'swapBytes' | 'lowBitsFirst'> {
  const { kind, bits, masks, order, arrangement } = PIXEL_FORMATS[layout.format];
  if (kind === 'yuv') return { bitCount: 24, masks: MASKS_888 };
  if (arrangement === 'alpha-plane') return { bitCount: 32, masks: MASKS_8888 };
  return {
    bitCount: bits,
    masks,
    swapBytes: bits > 8 && order === 'high-first',
    lowBitsFirst: bits < 8 && order === 'low-first',
  };
}

async function paletteOf(source: ByteSource, { format, offset }: RawLayout): Promise<Palette> {
  const declaredBytes = rawPaletteBytes(format);
  const start = Math.max(0, offset - declaredBytes);
  const bytes = await source.read(start, offset < declaredBytes ? 0 : declaredBytes);
  return {
    offset: start,
    entrySize: RAW_PALETTE_ENTRY_BYTES,
    declared: declaredBytes / RAW_PALETTE_ENTRY_BYTES,
    count: Math.floor(bytes.length / RAW_PALETTE_ENTRY_BYTES),
    bytes,
    hasAlpha: true,
  };
}

function obstacleOf(layout: RawLayout, start: number, held: number, length: number): Obstacle | undefined {
  const place = { offset: 0, length: 0 };
  const { width, height, format } = layout;
  if (width < 1 || height < 1) {
    return {
      ...place,
      code: 'dimensions-invalid',
      message: l10n.t('The width and the height must be 1 or more.'),
    };
  }
  const least = tightStride(format, width);
  if (rawStride(layout) < least) {
    const message = l10n.t(
      'A stride of {0} is {1} too short for a width of {2}.',
      byteCount(rawStride(layout)),
      byteCount(least - rawStride(layout)),
      grouped(width),
    );
    return { ...place, code: 'dimensions-invalid', message };
  }
  if (length === 0) return { ...place, code: 'empty-file', message: l10n.t('There are no bytes to show.') };
  if (held === 0) {
    const message = l10n.t(
      'The pixels would start at byte {0}, and the data ends after {1}.',
      grouped(start),
      byteCount(length),
    );
    return { ...place, code: 'truncated', message };
  }
  if (width * height <= Math.max(LIMITS.unbackedPixels, 8 * held)) return undefined;
  const message = l10n.t(
    'The layout has {0} pixels, far more than {1} can hold.',
    dimensions(layout),
    byteCount(held),
  );
  return { ...place, code: 'dimensions-too-large', message };
}

function regionsOf(dib: Dib, layout: RawLayout, fit: RawFit, length: number): Region[] {
  const { palette, pixelOffset, pixelLength } = dib;
  const paletteEnd = palette.offset + palette.count * palette.entrySize;
  const ends: readonly (readonly [number, Omit<Region, 'offset' | 'length'>])[] = [
    [palette.count > 0 ? palette.offset : layout.offset, { kind: 'gap', title: l10n.t('Before the pixels') }],
    [palette.count > 0 ? paletteEnd : 0, { kind: 'palette', title: l10n.t('Palette'), dib }],
    [pixelOffset, { kind: 'gap', title: l10n.t('Earlier frames') }],
    [pixelOffset + pixelLength, { kind: 'pixels', title: l10n.t('Pixels'), dib }],
    [layout.offset + fit.frames * fit.frameBytes, { kind: 'gap', title: l10n.t('Later frames') }],
    [length, { kind: 'trailing', title: l10n.t('After the pixels') }],
  ];
  const regions: Region[] = [];
  for (const [end, region] of ends) {
    const last = regions.at(-1);
    const offset = last ? endOf(last) : 0;
    if (Math.min(end, length) > offset)
      regions.push({ ...region, offset, length: Math.min(end, length) - offset });
  }
  return regions;
}

export async function parseRaw(source: ByteSource, layout: RawLayout): Promise<ParsedFile> {
  const { length } = source;
  const fit = fitOf(layout, length);
  const pixelOffset = layout.offset + (layout.frame ?? 0) * fit.frameBytes;
  const pixelLength = clamp(length - pixelOffset, 0, fit.frameBytes);
  const obstacle = obstacleOf(layout, pixelOffset, pixelLength, length);
  const dib: Dib = {
    ...depthOf(layout),
    raw: layout,
    width: layout.width,
    height: layout.height,
    rowOrder: layout.flip ? 'bottom-up' : 'top-down',
    transpose: layout.transpose,
    encoding: 'plain',
    stride: rawStride(layout),
    pixelOffset,
    expectedPixelOffset: pixelOffset,
    pixelLength,
    headerOffset: 0,
    headerLength: 0,
    version: 'info',
    header: EMPTY_HEADER,
    maskBytes: 0,
    palette: await paletteOf(source, layout),
    obstacle,
  };
  const size = shownSize(dib);
  return {
    length,
    container: 'raw',
    structures: [],
    dibs: [dib],
    pictures: [{ ...size, label: dimensions(size), part: 'bitmap', dib, obstacle }],
    regions: regionsOf(dib, layout, fit, length),
    obstacles: [],
  };
}
