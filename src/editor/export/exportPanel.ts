// A tab that shows pictures as a display will, and saves them for it.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { amountOf, Cancelled, messageOf } from '../../bmp/base';
import { displayOffers, writerOfChoices } from '../../bmp/write';
import type { DisplayChoices } from '../../bmp/write';
import type { ExportForm, ExportRequests } from '../../protocol';
import type { CommandContext } from '../commands/context';
import { inertText } from '../commands/progressBar';
import { saveConverted } from '../commands/saveConverted';
import type { ChosenPicture } from '../commands/shownPicture';
import { nameOf } from '../fileAccess';
import { PageLink } from '../page/pageLink';
import type { Handlers } from '../page/pageLink';
import { gridTile } from '../page/tiles';
import { keepChoices } from './keptChoices';
import { LivePreview } from './livePreview';

const VIEW_TYPE = 'bmpInspector.export';

async function save(
  context: CommandContext,
  pictures: readonly ChosenPicture[],
  choices: DisplayChoices,
): Promise<void> {
  try {
    await keepChoices(context.memory, choices);
    await saveConverted(context, pictures, {
      extension: choices.as === 'c' ? '.h' : '.bin',
      writer: (stem) => writerOfChoices(choices, stem),
      adjustments: choices.adjustments,
    });
  } catch (error) {
    if (!(error instanceof Cancelled)) void vscode.window.showErrorMessage(inertText(messageOf(error)));
  }
}

export function openExportPanel(
  context: CommandContext,
  pictures: readonly ChosenPicture[],
  firstChoices: DisplayChoices,
): void {
  const names = pictures.map(({ uri }) => nameOf(uri));
  const title = l10n.t('Export {0}', names.length === 1 ? names[0] : amountOf.files(names.length));
  const panel = vscode.window.createWebviewPanel(VIEW_TYPE, title, vscode.ViewColumn.Active);
  const previewOf = (file: number): LivePreview =>
    new LivePreview(pictures[file], context.files, () => link.fileChanged());
  // A hidden page is thrown away, so the form is kept here.
  let form: ExportForm = { file: 0, choices: firstChoices };
  let preview = previewOf(form.file);

  const handlers: Handlers<keyof ExportRequests | 'copyText'> = {
    exportStart: () => ({ names, offers: displayOffers(), form }),
    exportPreview(changed, task) {
      if (changed.file !== form.file) {
        preview.dispose();
        preview = previewOf(changed.file);
      }
      form = changed;
      return preview.update(form.choices, task);
    },
    exportTile: ({ serial, spec }, task) => gridTile(preview.picture(serial).colours(), spec, task),
    exportPixel: ({ serial, point }, task) => preview.picture(serial).locate(point, task),
    saveExport(choices) {
      void save(context, pictures, choices);
      return undefined;
    },
    async copyText({ text }) {
      await vscode.env.clipboard.writeText(text);
      vscode.window.setStatusBarMessage(l10n.t('Copied the line'), 3000);
      return undefined;
    },
  };
  const link = new PageLink(panel, { page: 'export' }, handlers);
  panel.onDidDispose(() => preview.dispose());
}
