import * as vscode from 'vscode';
import { bytesSource, messageOf, runJob } from '../../bmp/base';
import { encodeForLoader, LOADERS } from '../../bmp/loaders';
import {
  BMP_FORMATS,
  ENCODE_BMP,
  flatteningNotes,
  holdsAlpha,
  isRunLength,
  resolutionOfDpi,
} from '../../bmp/write';
import type { BmpFormatName, EncodeOptions } from '../../bmp/write';
import { targetFile } from './context';
import type { Command } from './context';
import { saveNewFile } from './saveNewFile';
import { rasterLoader } from './shownPicture';

const DIALOG = { filters: { Pictures: ['bmp', 'dib', 'rle', 'png', 'jpg', 'jpeg'] } };

const TOP_DOWN = { label: 'Top-down rows', description: 'Bottom-up is the usual order' };
const DITHER = { label: 'Dither', description: 'Spreads the error where colours are lost' };
const RESOLUTION = { label: 'Set the resolution', description: "Otherwise it is the picture's own" };

function dpiComplaint(text: string): string | undefined {
  try {
    resolutionOfDpi(Number(text));
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

async function askForDpi(): Promise<number | undefined> {
  const text = await vscode.window.showInputBox({
    title: 'Resolution in dots for each inch',
    value: '72',
    validateInput: dpiComplaint,
  });
  return text === undefined ? undefined : Number(text);
}

async function askForOptions(): Promise<EncodeOptions | undefined> {
  const formats = (Object.keys(BMP_FORMATS) as BmpFormatName[]).map((label) => ({
    label,
    description: BMP_FORMATS[label].description,
  }));
  const format = (
    await vscode.window.showQuickPick(formats, { title: 'Convert to', matchOnDescription: true })
  )?.label;
  if (!format) return undefined;

  const kind = BMP_FORMATS[format];
  const offered = [
    ...(isRunLength(kind) ? [] : [TOP_DOWN]),
    ...(kind.bitCount < 24 ? [DITHER] : []),
    RESOLUTION,
  ];
  const settings = {
    title: `Options for ${format}`,
    placeHolder: 'Press Enter for none',
    canPickMany: true,
  } as const;
  const picked = await vscode.window.showQuickPick(offered, settings);
  if (!picked) return undefined;

  const options: EncodeOptions = {
    format,
    rowOrder: picked.includes(TOP_DOWN) ? 'top-down' : 'bottom-up',
    dither: picked.includes(DITHER),
  };
  if (!picked.includes(RESOLUTION)) return options;
  const dpi = await askForDpi();
  return dpi === undefined ? undefined : { ...options, dpi };
}

export const convert: Command = async (context, given) => {
  const original = await targetFile(given, DIALOG);
  if (!original) return;
  const load = rasterLoader(context, original);
  const options = await askForOptions();
  if (!options) return;
  await saveNewFile(context, {
    original,
    ending: `-${options.format}.bmp`,
    async make(task) {
      const { format } = options;
      const raster = await load(task);
      const notes = holdsAlpha(BMP_FORMATS[format]) ? [] : await flatteningNotes(raster, format, task);
      return { content: bytesSource(await runJob(ENCODE_BMP, [raster, options], task)), notes };
    },
  });
};

export const makeItLoad: Command = async (context, given) => {
  const original = await targetFile(given, DIALOG);
  if (!original) return;
  const load = rasterLoader(context, original);
  const items = LOADERS.map((loader) => ({ label: loader.name, description: loader.version, loader }));
  const loader = (await vscode.window.showQuickPick(items, { title: 'Make it load in' }))?.loader;
  if (!loader) return;
  await saveNewFile(context, {
    original,
    ending: `-${loader.id}.bmp`,
    async make(task) {
      const { bytes, format, notes } = await encodeForLoader(await load(task), loader, {}, task);
      return { content: bytesSource(bytes), notes: [`Its format is ${format}.`, ...notes] };
    },
  });
};
