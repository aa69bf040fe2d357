import * as l10n from '@vscode/l10n';
import type * as vscode from 'vscode';
import { amountOf } from '../../bmp/base';
import { findLoader, LOADERS, loaderWriter } from '../../bmp/loaders';
import type { Loader } from '../../bmp/loaders';
import { BMP_FORMATS, bmpWriter, pngWriter } from '../../bmp/write';
import type { BmpFormatName } from '../../bmp/write';
import { askForBmpOptions } from './bmpOptions';
import type { Command } from './context';
import { choosePictures } from './meantOrWritten';
import { pickAgain } from './pickAgain';
import { saveConverted } from './saveConverted';
import type { Recipe } from './saveConverted';
import { selectedFiles } from './selection';

async function askForRecipe(memory: vscode.Memento, count: number): Promise<Recipe | undefined> {
  const items: (vscode.QuickPickItem & { format?: BmpFormatName })[] = [
    ...(Object.keys(BMP_FORMATS) as BmpFormatName[]).map((format) => ({
      format,
      label: format,
      description: BMP_FORMATS[format].description,
    })),
    { label: 'PNG', description: l10n.t('Compressed, and loses nothing') },
  ];
  const title = count === 1 ? l10n.t('Convert to') : l10n.t('Convert {0} to', amountOf.files(count));
  const choice = await pickAgain(memory, 'convert', items, title);
  if (!choice) return undefined;
  if (!choice.format) return { extension: '.png', writer: () => pngWriter() };
  const options = await askForBmpOptions(memory, choice.format);
  return options && { extension: '.bmp', tag: options.format, writer: () => bmpWriter(options) };
}

export const convert: Command = async (context, given, selection) => {
  const uris = await selectedFiles(given, selection);
  const pictures = uris.length > 0 && (await choosePictures(context, uris));
  const recipe = pictures && (await askForRecipe(context.memory, uris.length));
  if (recipe) await saveConverted(context, pictures, recipe);
};

async function askForLoader(memory: vscode.Memento): Promise<Loader | undefined> {
  const items = LOADERS.map((loader) => ({ label: loader.name, description: loader.version, loader }));
  return (await pickAgain(memory, 'loader', items, l10n.t('Make it load in')))?.loader;
}

/** After the file comes the Explorer's selection, or the ids of loaders that are chosen already. */
export const makeItLoad: Command = async (context, given, more) => {
  const uris = await selectedFiles(given, more);
  const pictures = uris.length > 0 && (await choosePictures(context, uris));
  if (!pictures) return;
  const ids = Array.isArray(more) ? more.filter((item) => typeof item === 'string') : [];
  const loaders = ids.length > 0 ? ids.map(findLoader) : [(await askForLoader(context.memory)) ?? []].flat();
  if (loaders.length === 0) return;
  const tag = loaders.map(({ id }) => id).join('-');
  const recipe = { extension: '.bmp', tag, writer: () => loaderWriter(loaders), namesFormat: true };
  await saveConverted(context, pictures, recipe);
};
