import * as l10n from '@vscode/l10n';
import type { ByteRange } from '../base';
import type { Dib } from '../format';

export interface EmbeddedFile {
  readonly label: string;
  /** Without the dot. */
  readonly extension: string;
  readonly range: ByteRange;
}

/** The parts of a bitmap that are files in their own right. */
export function embeddedFiles({ profile, encoding, pixelOffset, pixelLength }: Dib): EmbeddedFile[] {
  const files: EmbeddedFile[] = [];
  const range = { offset: pixelOffset, length: pixelLength };
  if (profile?.kind === 'embedded') {
    files.push({
      label: l10n.t('ICC profile'),
      extension: 'icc',
      range: { offset: profile.offset, length: profile.length },
    });
  }
  if (encoding === 'jpeg') files.push({ label: l10n.t('Embedded JPEG'), extension: 'jpg', range });
  if (encoding === 'png') files.push({ label: l10n.t('Embedded PNG'), extension: 'png', range });
  return files.filter((file) => file.range.length > 0);
}
