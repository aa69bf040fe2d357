// The words that people read for channels and for other formats.
import * as l10n from '@vscode/l10n';
import type { ForeignFormat } from './identify';
import type { Channel } from './masks';

export const CHANNEL_NAMES: Readonly<Record<Channel, string>> = {
  red: l10n.t('red'),
  green: l10n.t('green'),
  blue: l10n.t('blue'),
  alpha: l10n.t('alpha'),
};

const FOREIGN_NAMES: Readonly<Partial<Record<ForeignFormat, string>>> = {
  'HEIF or AVIF': l10n.t('HEIF or AVIF'),
  'Windows icon': l10n.t('Windows icon'),
  'Windows cursor': l10n.t('Windows cursor'),
  'HTML or XML': l10n.t('HTML or XML'),
  'Base64 text of a bitmap': l10n.t('Base64 text of a bitmap'),
};

export const foreignFormatName = (format: ForeignFormat): string => FOREIGN_NAMES[format] ?? format;
