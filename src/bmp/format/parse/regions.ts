// The byte map: which structure each byte belongs to.
import * as l10n from '@vscode/l10n';
import { endOf } from '../../base';
import type { Dib, Region, Structure } from '../model';

/** Where two structures claim a byte, the one that comes first here has it. */
function claimsOf(structures: readonly Structure[], dibs: readonly Dib[]): Region[] {
  const ofStructure = (structure: Structure): Region => {
    const { kind, title, offset, length } = structure;
    return { kind, title, offset, length, structure };
  };
  const ofPalette = (dib: Dib): Region => {
    const { offset, count, entrySize } = dib.palette;
    return { kind: 'palette', title: l10n.t('Palette'), offset, length: count * entrySize, dib };
  };
  const ofPixels = (dib: Dib): Region => {
    return { kind: 'pixels', title: l10n.t('Pixels'), offset: dib.pixelOffset, length: dib.pixelLength, dib };
  };
  const ofProfile = (dib: Dib): Region[] => {
    if (!dib.profile) return [];
    const { kind, offset, length } = dib.profile;
    return [
      {
        kind: 'profile',
        title: kind === 'linked' ? l10n.t('Linked profile') : l10n.t('ICC profile'),
        offset,
        length,
        dib,
      },
    ];
  };
  // Compressed data may be taken to run to the end of the file, so the bitmap that starts later goes first.
  const lastFirst = dibs.toSorted((a, b) => b.pixelOffset - a.pixelOffset);
  return [
    ...structures.filter(({ kind }) => kind !== 'profile').map(ofStructure),
    ...dibs.map(ofPalette),
    ...lastFirst.map(ofPixels),
    ...structures.filter(({ kind }) => kind === 'profile').map(ofStructure),
    ...dibs.flatMap(ofProfile),
  ];
}

function unclaimed(offset: number, end: number, fileLength: number, isUnderstood: boolean): Region {
  const length = end - offset;
  if (!isUnderstood) return { offset, length, kind: 'unknown', title: l10n.t('Unread data') };
  return end === fileLength
    ? { offset, length, kind: 'trailing', title: l10n.t('Trailing data') }
    : { offset, length, kind: 'gap', title: l10n.t('Gap') };
}

export function mapRegions(
  fileLength: number,
  structures: readonly Structure[],
  dibs: readonly Dib[],
): Region[] {
  const claims = claimsOf(structures, dibs);
  const cuts = [0, fileLength, ...claims.flatMap((claim) => [claim.offset, endOf(claim)])];
  const edges = [...new Set(cuts.filter((cut) => cut <= fileLength))].sort((a, b) => a - b);

  const pieces: { claim?: Region; offset: number; end: number }[] = [];
  for (let edge = 1; edge < edges.length; edge++) {
    const offset = edges[edge - 1];
    const claim = claims.find((candidate) => candidate.offset <= offset && offset < endOf(candidate));
    const previous = pieces.at(-1);
    if (previous && previous.claim === claim) previous.end = edges[edge];
    else pieces.push({ claim, offset, end: edges[edge] });
  }
  const isUnderstood = dibs.some((dib) => dib.pixelLength > 0);
  return pieces.map(({ claim, offset, end }) =>
    claim ? { ...claim, offset, length: end - offset } : unclaimed(offset, end, fileLength, isUnderstood),
  );
}
