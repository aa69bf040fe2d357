import * as l10n from '@vscode/l10n';
import type { Bitmap } from '../bmp/inspect';
import { inputName } from './input';
import { warnAbout } from './output';

/** For a command that has used a file's colours: says so where they lack the profile that it embeds. */
export async function warnOfUnusedProfile(input: string, bitmap: Bitmap): Promise<void> {
  const entry = bitmap.file.pictures.at(0);
  if (entry?.dib.profile?.kind !== 'embedded' || entry.obstacle) return;
  const cause = entry.dib.profile.fault ?? (await (await bitmap.picture()).profileFailure());
  if (cause === undefined) return;
  warnAbout(
    inputName(input),
    l10n.t('The colour profile is not applied, so the colours are as stored.'),
    cause,
  );
}
