// Asks how a BMP is to be written. Each question opens on its last answer.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { messageOf } from '../../bmp/base';
import { BMP_FORMATS, isRunLength, resolutionOfDpi } from '../../bmp/write';
import type { BmpFormatName, EncodeOptions } from '../../bmp/write';
import { keepChoice, lastChoice } from './lastChoices';

const TOP_DOWN = {
  id: 'top-down',
  label: l10n.t('Top-down rows'),
  description: l10n.t('Bottom-up is the usual order'),
};
const DITHER = {
  id: 'dither',
  label: l10n.t('Dither'),
  description: l10n.t('Mixes the colours that are left to suggest those that are lost'),
};
const RESOLUTION = {
  id: 'dpi',
  label: l10n.t('Set the resolution'),
  description: l10n.t("Otherwise it is the picture's own"),
};

function dpiComplaint(text: string): string | undefined {
  try {
    resolutionOfDpi(Number(text));
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

async function askForDpi(memory: vscode.Memento): Promise<number | undefined> {
  const text = await vscode.window.showInputBox({
    title: l10n.t('Resolution in dots for each inch'),
    value: lastChoice(memory, 'dpi').at(0) ?? '72',
    validateInput: dpiComplaint,
  });
  if (text === undefined) return undefined;
  await keepChoice(memory, 'dpi', [text]);
  return Number(text);
}

async function askWhichOptions(memory: vscode.Memento, format: BmpFormatName): Promise<string[] | undefined> {
  const kind = BMP_FORMATS[format];
  const last = lastChoice(memory, 'bmpOptions');
  const offered = [
    ...(isRunLength(kind) ? [] : [TOP_DOWN]),
    ...(kind.bitCount < 24 && !kind.isGrey ? [DITHER] : []),
    RESOLUTION,
  ].map((item) => ({ ...item, picked: last.includes(item.id) }));
  const picked = await vscode.window.showQuickPick(offered, {
    title: l10n.t('Options for {0}', format),
    placeHolder: l10n.t('Tick any that you want, then press Enter'),
    canPickMany: true,
  });
  const ids = picked?.map(({ id }) => id);
  if (ids) await keepChoice(memory, 'bmpOptions', ids);
  return ids;
}

export async function askForBmpOptions(
  memory: vscode.Memento,
  format: BmpFormatName,
): Promise<EncodeOptions | undefined> {
  const ids = await askWhichOptions(memory, format);
  if (!ids) return undefined;
  const options: EncodeOptions = {
    format,
    rowOrder: ids.includes(TOP_DOWN.id) ? 'top-down' : 'bottom-up',
    dither: ids.includes(DITHER.id),
  };
  if (!ids.includes(RESOLUTION.id)) return options;
  const dpi = await askForDpi(memory);
  return dpi === undefined ? undefined : { ...options, dpi };
}
