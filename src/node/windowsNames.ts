// Node passes Windows' own checks on a file's name. It would make a file that Explorer can neither
// open nor delete, or with a colon, a hidden stream inside another file.
import { win32 } from 'node:path';
import * as l10n from '@vscode/l10n';

const DEVICE_NAME = /^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\.|$)/i;

/** Why Windows would not allow a file at this path, if it would not. */
export function objectionOfWindows(path: string): string | undefined {
  const name = win32.basename(path);
  if (DEVICE_NAME.test(name) || path.replaceAll('/', '\\').startsWith('\\\\.\\')) {
    return l10n.t('On Windows this is the name of a device. Choose another name.');
  }
  if (/[<>:"|?*]/.test(name)) return l10n.t('On Windows a name cannot hold any of < > : " | ? and *.');
  if (/[^.]\.+$| $/.test(name)) return l10n.t('On Windows a name cannot end in a dot or a space.');
  return undefined;
}
