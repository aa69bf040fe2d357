import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { amountOf, bytesSource, endOf, slice } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { paletteColours } from '../../bmp/format';
import { describeFile, embeddedFiles, fieldsMarkdown } from '../../bmp/inspect';
import type { Bitmap } from '../../bmp/inspect';
import { convertPicture, gimpPalette, joinPieces, pngWriter, TARGET_IDS, TARGETS } from '../../bmp/write';
import { isPngOrJpeg } from '../document/revision';
import { openExportPanel } from '../export/exportPanel';
import { keptChoices } from '../export/keptChoices';
import { nameOf } from '../fileAccess';
import { requireEditor } from './context';
import type { Command, CommandContext } from './context';
import { choosePictures } from './meantOrWritten';
import { pickAgain } from './pickAgain';
import { withProgress } from './progressBar';
import { saveConverted } from './saveConverted';
import { saveNewFile } from './saveNewFile';
import { selectedFiles } from './selection';
import { artworkOf, revisionOf, shownPicture } from './shownPicture';
import type { ChosenPicture } from './shownPicture';

interface Choice extends vscode.QuickPickItem {
  readonly run?: () => Promise<void>;
}

const heading = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });

function pictureChoices(context: CommandContext, uris: readonly vscode.Uri[]): Choice[] {
  const { memory } = context;
  const withPictures = (use: (pictures: ChosenPicture[]) => unknown) => async (): Promise<void> => {
    const pictures = await choosePictures(context, uris);
    if (pictures) await use(pictures);
  };
  const plain = (label: string, as: 'c' | 'binary'): Choice => ({
    label,
    description: l10n.t('Pixels for any display, in a format that you choose'),
    run: withPictures((pictures) => openExportPanel(context, pictures, { ...keptChoices(memory), as })),
  });
  return [
    heading(l10n.t('For a display library')),
    ...TARGET_IDS.map((target) => ({
      label: TARGETS[target].name,
      description: TARGETS[target].description,
      run: withPictures((pictures) => openExportPanel(context, pictures, keptChoices(memory, target))),
    })),
    heading(l10n.t('The picture')),
    plain(l10n.t('C array'), 'c'),
    plain(l10n.t('Raw binary'), 'binary'),
    {
      label: 'PNG',
      description: l10n.t('Compressed, and loses nothing'),
      run: withPictures((pictures) =>
        saveConverted(context, pictures, { extension: '.png', writer: () => pngWriter() }),
      ),
    },
  ];
}

interface Part extends vscode.QuickPickItem {
  readonly ending: string;
  readonly content: () => ByteSource;
}

const textSource = (text: string): ByteSource => bytesSource(new TextEncoder().encode(text));

function partsOf(bitmap: Bitmap, index: number, name: string): Part[] {
  const dib = bitmap.file.pictures.at(index)?.dib;
  const parts: Part[] = [];
  if (dib && dib.palette.count > 0) {
    parts.push({
      label: l10n.t('Palette'),
      description: l10n.t('For GIMP, Krita and Aseprite'),
      ending: '.gpl',
      content: () => textSource(gimpPalette(paletteColours(dib.palette), name)),
    });
  }
  for (const { label, extension, range } of dib ? embeddedFiles(dib) : []) {
    parts.push({
      label,
      description: l10n.t('As it is stored'),
      ending: `.${extension}`,
      content: () => slice(bitmap.source, range.offset, endOf(range)),
    });
  }
  return [
    ...parts,
    {
      label: l10n.t('Fields as JSON'),
      ending: '.json',
      content: () => textSource(`${JSON.stringify(describeFile(bitmap), null, 2)}\n`),
    },
    {
      label: l10n.t('Fields as Markdown'),
      ending: '.md',
      content: () => textSource(fieldsMarkdown(bitmap, name)),
    },
  ];
}

async function partChoices(context: CommandContext, original: vscode.Uri): Promise<Choice[]> {
  const { view } = shownPicture(context, original);
  const bitmap = await revisionOf(context, original).bitmap(view);
  if (isPngOrJpeg(bitmap)) return [];
  const choices = partsOf(bitmap, view.picture, nameOf(original)).map(({ ending, content, ...item }) => ({
    ...item,
    run: () => saveNewFile(context, { original, ending, make: () => ({ content: content() }) }),
  }));
  return [heading(l10n.t('Parts of the file')), ...choices];
}

export const exportFile: Command = async (context, given, selection) => {
  const uris = await selectedFiles(
    given instanceof vscode.Uri ? given : context.activeEditor()?.document.uri,
    selection,
  );
  if (uris.length === 0) return;
  const isLone = uris.length === 1;
  const choices = [...pictureChoices(context, uris), ...(isLone ? await partChoices(context, uris[0]) : [])];
  const title = isLone ? l10n.t('Export') : l10n.t('Export {0}', amountOf.files(uris.length));
  await (await pickAgain(context.memory, 'export', choices, title))?.run?.();
};

export const copyAsPng: Command = async (context) => {
  const editor = requireEditor(context);
  const picture = shownPicture(context, editor.document.uri);
  const png = await withProgress(l10n.t('Copying the picture'), async (task) => {
    const artwork = await artworkOf(editor.document.current, picture, task);
    return joinPieces((await convertPicture(artwork, {}, pngWriter(), task)).pieces);
  });
  editor.panel.reveal();
  await editor.link.copyPng(png);
  vscode.window.setStatusBarMessage(l10n.t('Copied the picture'), 3000);
};
