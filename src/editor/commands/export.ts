import * as vscode from 'vscode';
import { bytesSource, copyOf, runJob } from '../../bmp/base';
import type { Task } from '../../bmp/base';
import { paletteColours } from '../../bmp/format';
import type { Dib } from '../../bmp/format';
import { describeFile, embeddedFiles, fieldsMarkdown } from '../../bmp/inspect';
import type { Bitmap } from '../../bmp/inspect';
import { DISPLAY_FORMATS, ENCODE_DISPLAY, ENCODE_PNG, flatteningNotes, gimpPalette } from '../../bmp/write';
import type { DisplayFormatName } from '../../bmp/write';
import { nameOf } from '../fileAccess';
import type { InspectorEditor } from '../inspector/editor';
import { requireEditor } from './context';
import type { Command } from './context';
import { saveNewFile, withProgress } from './saveNewFile';
import type { Output, SavePlan } from './saveNewFile';
import { shownBitmap, shownRaster } from './shownPicture';

type Maker = SavePlan['make'];

interface Choice extends vscode.QuickPickItem {
  readonly ending: string;
  /** Asks what else it needs; gives undefined where the user backs out. */
  prepare(): Maker | Promise<Maker | undefined>;
}

const bytesOutput = (bytes: Uint8Array): Output => ({ content: bytesSource(bytes) });
const textOutput = (text: string): Output => bytesOutput(new TextEncoder().encode(text));

const pngOf = async (editor: InspectorEditor, task: Task): Promise<Uint8Array> =>
  runJob(ENCODE_PNG, [await shownRaster(editor, task)], task);

async function prepareForDisplay(editor: InspectorEditor, as: 'c' | 'binary'): Promise<Maker | undefined> {
  const names = Object.keys(DISPLAY_FORMATS) as DisplayFormatName[];
  const items = names.map((label) => ({ label, description: DISPLAY_FORMATS[label].description }));
  const format = (
    await vscode.window.showQuickPick(items, {
      title: "The display's pixel format",
      matchOnDescription: true,
    })
  )?.label;
  if (!format) return undefined;
  const shading =
    DISPLAY_FORMATS[format].bits === 1
      ? await vscode.window.showQuickPick(['Threshold', 'Dither'], { title: 'Shades of grey' })
      : 'Exact';
  if (!shading) return undefined;
  return async (task, outputName) => {
    const options = { format, as, name: outputName.replace(/\.[^.]*$/, ''), dither: shading === 'Dither' };
    const raster = await shownRaster(editor, task);
    const notes = await flatteningNotes(raster, format, task);
    return { content: bytesSource(await runJob(ENCODE_DISPLAY, [raster, options], task)), notes };
  };
}

const pictureChoices = (editor: InspectorEditor): Choice[] => [
  {
    label: 'PNG',
    description: 'The picture as it is shown',
    ending: '.png',
    prepare: () => (task) => pngOf(editor, task).then(bytesOutput),
  },
  {
    label: 'C array',
    description: 'Pixels for a display',
    ending: '.h',
    prepare: () => prepareForDisplay(editor, 'c'),
  },
  {
    label: 'Raw binary',
    description: 'Pixels for a display',
    ending: '.bin',
    prepare: () => prepareForDisplay(editor, 'binary'),
  },
];

function partChoices(bitmap: Bitmap, dib: Dib, name: string): Choice[] {
  const palette: Choice = {
    label: 'Palette',
    description: 'For GIMP, Krita and Aseprite',
    ending: '.gpl',
    prepare: () => () => textOutput(gimpPalette(paletteColours(dib.palette), name)),
  };
  const embedded = embeddedFiles(dib).map(({ label, extension, range }): Choice => {
    return {
      label,
      description: 'As it is stored',
      ending: `.${extension}`,
      prepare: () => (task) => copyOf(bitmap.source, task, range).then(bytesOutput),
    };
  });
  return dib.palette.count > 0 ? [palette, ...embedded] : embedded;
}

const fieldChoices = (bitmap: Bitmap, name: string): Choice[] => [
  {
    label: 'Fields as JSON',
    ending: '.json',
    prepare: () => () => textOutput(`${JSON.stringify(describeFile(bitmap), null, 2)}\n`),
  },
  {
    label: 'Fields as Markdown',
    ending: '.md',
    prepare: () => () => textOutput(fieldsMarkdown(bitmap, name)),
  },
];

export const exportFile: Command = async (context) => {
  const editor = requireEditor(context);
  const original = editor.document.uri;
  const { bitmap, index } = await shownBitmap(editor);
  const dib = bitmap.file.pictures.at(index)?.dib;
  const choices = [
    ...(bitmap.obstacle(index) ? [] : pictureChoices(editor)),
    ...(dib ? partChoices(bitmap, dib, nameOf(original)) : []),
    ...fieldChoices(bitmap, nameOf(original)),
  ];
  const choice = await vscode.window.showQuickPick(choices, { title: 'Export' });
  const make = await choice?.prepare();
  if (!choice || !make) return;
  await saveNewFile(context, { original, ending: choice.ending, make });
};

export const copyAsPng: Command = async (context) => {
  const editor = requireEditor(context);
  const png = await withProgress('Copying the picture', (task) => pngOf(editor, task));
  editor.panel.reveal();
  await editor.link.copyPng(new Uint8Array(png));
  vscode.window.setStatusBarMessage('Copied the picture', 3000);
};
