// Declared channel masks.
import { hex } from '../../base';
import { scanAlpha } from '../../decode';
import {
  CHANNELS,
  COMPRESSION,
  compressionOf,
  declaresMasks,
  defaultMasks,
  hasHoles,
  maskLayoutName,
  MASKS_555,
  MASKS_565,
  MASKS_888,
  sameMasks,
  swapBytesOf,
} from '../../format';
import type { Channel, ChannelMasks } from '../../format';
import { Bitmap } from '../../inspect';
import type { DetailedFinding } from '../detailedFinding';
import type { Check, Examination } from '../examination';
import { swapWordBytes } from '../repair/pixelBytes';
import { rasterise } from '../repair/rasterise';

const COLOURS: readonly Channel[] = ['red', 'green', 'blue'];

const usualMasks = (bitCount: number): ChannelMasks[] =>
  bitCount === 16 ? [MASKS_565, MASKS_555] : [MASKS_888];

const mapMasks = (valueOf: (channel: Channel) => number): ChannelMasks => ({
  red: valueOf('red'),
  green: valueOf('green'),
  blue: valueOf('blue'),
  alpha: valueOf('alpha'),
});

function maskFinding(exam: Examination, masks: ChannelMasks, bitCount: number): DetailedFinding | undefined {
  const named = (channel: Channel): string => `${channel} mask, ${hex(masks[channel], bitCount / 4)},`;
  const at = (channel: Channel): DetailedFinding['range'] => exam.field(`${channel}Mask`);
  const advice = `Give each channel one unbroken run of bits of its own, such as ${COLOURS.map((channel) => hex(usualMasks(bitCount)[0][channel], bitCount / 4)).join(', ')}.`;

  if (COLOURS.every((channel) => masks[channel] === 0)) {
    const message = `The red, green and blue masks are all 0, so the picture is black. They were declared and never filled in. ${advice}`;
    return { code: 'mask-empty', range: exam.fields('redMask', 'blueMask'), message };
  }
  const wide = COLOURS.find((channel) => masks[channel] >= 2 ** bitCount);
  if (wide) {
    const message = `The ${named(wide)} has bits beyond the ${bitCount} of a pixel. It belongs to another depth, or has the wrong byte order. ${advice}`;
    return { code: 'mask-beyond-pixel', range: at(wide), message };
  }
  for (const [index, channel] of CHANNELS.entries()) {
    const other = CHANNELS.slice(0, index).find((earlier) => (masks[earlier] & masks[channel]) !== 0);
    if (!other) continue;
    const message = `The ${named(other)} and the ${named(channel)} share the bits ${hex((masks[other] & masks[channel]) >>> 0)}. ${advice}`;
    return { code: 'masks-overlap', range: at(channel), message };
  }
  const broken = CHANNELS.find((channel) => hasHoles(masks[channel]));
  if (broken) {
    const message = `The ${named(broken)} has holes, and most readers refuse that. A mask describes the pixel as a little-endian number. ${advice}`;
    return { code: 'mask-has-holes', range: at(broken), message };
  }
  const empty = COLOURS.find((channel) => masks[channel] === 0);
  if (!empty) return undefined;
  const message = `The ${empty} mask is 0, so the picture has no ${empty}, and some readers refuse the file. ${advice}`;
  return { code: 'mask-empty', range: at(empty), message, severity: 'warning' };
}

/** Writes out the picture that the masks give as they are. */
async function keepPicture({ draft, task, scansPixels }: Examination): Promise<string> {
  const { source } = draft.assemble();
  const bitmap = await Bitmap.open(source);
  const [dib] = bitmap.file.dibs;
  const hasAlpha = scansPixels ? (await scanAlpha(source, dib, task)) === 'used' : dib.masks?.alpha !== 0;
  return rasterise(draft, await bitmap.picture(), hasAlpha ? 'rgba' : 'rgb');
}

async function mend(
  exam: Examination,
  finding: DetailedFinding,
  masks: ChannelMasks,
  bitCount: number,
): Promise<DetailedFinding> {
  const { draft } = exam;
  const swapped = mapMasks((channel) => swapBytesOf(masks[channel]));
  if (finding.code === 'mask-has-holes' && bitCount === 16 && !maskFinding(exam, swapped, bitCount)) {
    draft.setMasks(swapped);
    return { ...finding, change: swapWordBytes(draft), altersPicture: true };
  }
  const agreeing = (usual: ChannelMasks): number =>
    COLOURS.filter((channel) => usual[channel] === masks[channel]).length;
  const isUseless = finding.code === 'mask-beyond-pixel' || COLOURS.every((channel) => masks[channel] === 0);
  const usual =
    usualMasks(bitCount).find((each) => agreeing(each) >= 2) ??
    (isUseless ? usualMasks(bitCount)[0] : undefined);
  if (!usual) return { ...finding, label: 'Masks applied', change: await keepPicture(exam) };
  const isAlphaSound = !hasHoles(masks.alpha) && (masks.alpha & (usual.red | usual.green | usual.blue)) === 0;
  draft.setMasks({ ...usual, alpha: isAlphaSound ? masks.alpha : 0 });
  return { ...finding, label: maskLayoutName(usual), altersPicture: true };
}

export const checkMasks: Check = async (exam) => {
  const { draft, stored } = exam;
  const { header, layout } = draft;
  const { bitCount, compression } = header;
  if (!declaresMasks(draft.version, compression)) return;
  const masks = mapMasks((channel) =>
    channel === 'alpha' ? (layout.masks?.alpha ?? 0) : header[`${channel}Mask`],
  );
  const finding = maskFinding(exam, masks, bitCount);
  if (bitCount === 16 || bitCount === 32) {
    if (finding) exam.report(await mend(exam, finding, masks, bitCount));
    return;
  }

  const range = exam.field('compression');
  const usual = defaultMasks(bitCount);
  const isUsual = !usual || sameMasks(masks, usual);
  const change = isUsual || finding ? undefined : await keepPicture(exam);
  if (!change) draft.set({ compression: COMPRESSION.rgb, alphaMask: 0 });
  exam.report({
    code: 'compression-depth-mismatch',
    range,
    message: `${range.name} is ${compressionOf(stored.version, compression)?.name ?? ''} at ${bitCount} bits. Masks go with 16 and 32 bits only, and many readers refuse them here. Write 0 (BI_RGB), and store blue, green and red in that order.`,
    change,
    altersPicture: (!isUsual && !change) || exam.hypothesis.maskBytes !== stored.maskBytes,
  });
};
