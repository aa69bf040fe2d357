// The files that a command for pictures was started on.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { nameOf } from '../fileAccess';
import { targetFile } from './context';

const EXTENSIONS = ['bmp', 'dib', 'rle', 'png', 'jpg', 'jpeg'];

const hasPictureName = (uri: vscode.Uri): boolean =>
  EXTENSIONS.some((extension) => nameOf(uri).toLowerCase().endsWith(`.${extension}`));

/** The pictures among the Explorer's selection, or else the one file. Empty where the user backs out. */
export async function selectedFiles(given: unknown, selection: unknown): Promise<vscode.Uri[]> {
  const selected = Array.isArray(selection) ? selection.filter((item) => item instanceof vscode.Uri) : [];
  const pictures = selected.filter(hasPictureName);
  if (pictures.length > 1) return pictures;
  const file = await targetFile(given, { filters: { [l10n.t('Pictures')]: EXTENSIONS } });
  return file ? [file] : [];
}
