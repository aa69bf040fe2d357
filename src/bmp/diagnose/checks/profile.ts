// A V5 header's colour profile.
import * as l10n from '@vscode/l10n';
import { byteCount, endOf, grouped, NOTHING, rangesOverlap, sentences, slice } from '../../base';
import { COLOUR_SPACES, readProfile } from '../../format';
import type { Profile } from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import type { Check, Examination } from '../examination';

function keep(exam: Examination, profile: Profile): void {
  const { draft, hypothesis } = exam;
  draft.profile = slice(exam.suspect.source, profile.offset, endOf(profile));
  if (profile.offset < hypothesis.pixelOffset) draft.gap = NOTHING;
  else exam.usedEnd = endOf(profile);
}

function drop(exam: Examination, finding: Omit<DetailedFinding, 'range'>): void {
  exam.draft.profile = NOTHING;
  exam.draft.set({ colourSpace: COLOUR_SPACES.sRgb, profileOffset: 0, profileSize: 0 });
  const loss = l10n.t('The colour profile is left out, so the colours are taken as sRGB.');
  exam.report({ ...finding, range: exam.fields('profileOffset', 'profileSize'), loss });
}

/** Looks where writers put a profile when they count its offset wrongly. */
async function findMisplaced({ stored, suspect, usedEnd }: Examination): Promise<Profile | undefined> {
  const { header, headerOffset } = stored;
  for (const offset of [header.profileOffset, usedEnd, suspect.source.length - header.profileSize]) {
    if (offset < usedEnd) continue;
    const { profile } = await readProfile(
      suspect.source,
      { ...header, profileOffset: offset - headerOffset },
      headerOffset,
    );
    if (profile && !profile.fault) return profile;
  }
  return undefined;
}

export const checkProfile: Check = async (exam) => {
  const { stored, hypothesis, suspect } = exam;
  const { profile, header, headerOffset } = stored;
  if (!profile) {
    if (header.colourSpace !== COLOUR_SPACES.embedded && header.colourSpace !== COLOUR_SPACES.linked) return;
    const message = l10n.t(
      'The colour space calls for a profile, and the header gives none with a length above 0. Write a V5 header with the profile’s offset and size, or use LCS_sRGB.',
    );
    drop(exam, { code: 'profile-invalid', message });
    return;
  }
  const misplaced = profile.fault ? await findMisplaced(exam) : undefined;
  if (misplaced) {
    const range = exam.field('profileOffset');
    const message = l10n.t(
      '{0} is {1}, and the profile is at {2} in the file. The field counts from the info header, not from the start of the file. Write {3}.',
      range.name,
      grouped(header.profileOffset),
      grouped(misplaced.offset),
      grouped(misplaced.offset - headerOffset),
    );
    exam.report({ code: 'profile-offset-wrong', range, message, altersPicture: true });
    keep(exam, misplaced);
    return;
  }

  const tables = {
    offset: 0,
    length: stored.palette.offset + hypothesis.paletteCount * hypothesis.entrySize,
  };
  const pixels = { offset: hypothesis.pixelOffset, length: exam.usedEnd - hypothesis.pixelOffset };
  const [size, start] = [byteCount(profile.length), grouped(profile.offset)];
  if (rangesOverlap(profile, tables) || rangesOverlap(profile, pixels)) {
    const overlap = rangesOverlap(profile, tables)
      ? l10n.t("The profile's {0} at {1} overlap the headers or the palette.", size, start)
      : l10n.t("The profile's {0} at {1} overlap the pixels.", size, start);
    const message = l10n.t(
      '{0} Put the profile after the pixels, and count its offset from the info header.',
      overlap,
    );
    drop(exam, {
      code: 'regions-overlap',
      message,
      altersPicture: profile.kind === 'embedded' && !profile.fault,
    });
    return;
  }
  const isCut = endOf(profile) > suspect.source.length;
  if (!profile.fault && !isCut) {
    keep(exam, profile);
    return;
  }
  if (profile.offset >= exam.usedEnd && profile.offset < suspect.source.length) {
    exam.usedEnd = Math.min(suspect.source.length, endOf(profile));
  }
  const fault = profile.fault ?? l10n.t("The profile's {0} at {1} pass the end of the file.", size, start);
  const message = l10n.t(
    '{0} Readers ignore the profile or refuse the file. Write the whole profile after the pixels, and count its offset from the info header.',
    fault,
  );
  drop(exam, { code: 'profile-invalid', message });
  // A file that ends among its pixels has lost its profile to the same cause.
  const truncation = exam.findings.findIndex(({ code }) => code === 'truncated');
  if (truncation < 0) return;
  const { loss } = exam.findings.splice(-1)[0];
  exam.findings[truncation] = {
    ...exam.findings[truncation],
    loss: sentences(exam.findings[truncation].loss, loss),
  };
};
