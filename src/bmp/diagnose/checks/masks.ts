// Declared channel masks.
import * as l10n from '@vscode/l10n';
import { hex } from '../../base';
import { scanAlpha } from '../../decode';
import {
  CHANNEL_NAMES,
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
  const valueOf = (channel: Channel): string => hex(masks[channel], bitCount / 4);
  const at = (channel: Channel): DetailedFinding['range'] => exam.field(`${channel}Mask`);
  const advice = l10n.t(
    'Give each channel one unbroken run of bits of its own, such as {0}.',
    COLOURS.map((channel) => hex(usualMasks(bitCount)[0][channel], bitCount / 4)).join(', '),
  );

  if (COLOURS.every((channel) => masks[channel] === 0)) {
    const message = l10n.t(
      'The red, green and blue masks are all 0, so the picture is black. They were declared and never filled in. {0}',
      advice,
    );
    return { code: 'mask-empty', range: exam.fields('redMask', 'blueMask'), message };
  }
  const wide = COLOURS.find((channel) => masks[channel] >= 2 ** bitCount);
  if (wide) {
    const message = l10n.t(
      'The {0} mask, {1}, has bits beyond the {2} of a pixel. It belongs to another depth, or has the wrong byte order. {3}',
      CHANNEL_NAMES[wide],
      valueOf(wide),
      bitCount,
      advice,
    );
    return { code: 'mask-beyond-pixel', range: at(wide), message };
  }
  for (const [index, channel] of CHANNELS.entries()) {
    const other = CHANNELS.slice(0, index).find((earlier) => (masks[earlier] & masks[channel]) !== 0);
    if (!other) continue;
    const message = l10n.t(
      'The {0} mask, {1}, and the {2} mask, {3}, share the bits {4}. {5}',
      CHANNEL_NAMES[other],
      valueOf(other),
      CHANNEL_NAMES[channel],
      valueOf(channel),
      hex((masks[other] & masks[channel]) >>> 0),
      advice,
    );
    return { code: 'masks-overlap', range: at(channel), message };
  }
  const broken = CHANNELS.find((channel) => hasHoles(masks[channel]));
  if (broken) {
    const message = l10n.t(
      'The {0} mask, {1}, has holes, and most readers refuse that. A mask describes the pixel as a little-endian number. {2}',
      CHANNEL_NAMES[broken],
      valueOf(broken),
      advice,
    );
    return { code: 'mask-has-holes', range: at(broken), message };
  }
  const empty = COLOURS.find((channel) => masks[channel] === 0);
  if (!empty) return undefined;
  const message = l10n.t(
    'The {0} mask is 0, so the picture has no {0}, and some readers refuse the file. {1}',
    CHANNEL_NAMES[empty],
    advice,
  );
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
  if (!usual) return { ...finding, label: l10n.t('Masks applied'), change: await keepPicture(exam) };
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
    message: l10n.t(
      '{0} is {1} at {2} bits. Masks go with 16 and 32 bits only, and many readers refuse them here. Write 0 (BI_RGB), and store blue, green and red in that order.',
      range.name,
      compressionOf(stored.version, compression)?.name ?? '',
      bitCount,
    ),
    change,
    altersPicture: (!isUsual && !change) || exam.hypothesis.maskBytes !== stored.maskBytes,
  });
};
