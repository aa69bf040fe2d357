// A file with some of its damage undone, so that its headers can be read.
import { endOf } from '../base';
import type { ByteSource } from '../base';
import type { DetailedFinding } from './detailedFinding';

export interface Restoration {
  readonly source: ByteSource;
  /** The damage that was undone, with ranges in the file itself. */
  readonly findings: readonly DetailedFinding[];
  /** What it costs to suppose that damage: nothing where a pattern proves it. */
  readonly prior: number;
  /** Where a byte of this restoration is in the file itself. */
  origin(offset: number): Promise<number>;
}

/** Damage that makes all that the headers say meaningless, and that has not been undone. */
export interface Impasse {
  readonly impasse: readonly DetailedFinding[];
}

export const untouched = (source: ByteSource): Restoration => ({
  source,
  findings: [],
  prior: 0,
  origin: (offset) => Promise.resolve(offset),
});

export async function placeInFile(
  restoration: Restoration,
  findings: readonly DetailedFinding[],
): Promise<DetailedFinding[]> {
  const placed: DetailedFinding[] = [];
  for (const finding of findings) {
    const offset = await restoration.origin(finding.range.offset);
    placed.push({
      ...finding,
      range: { offset, length: (await restoration.origin(endOf(finding.range))) - offset },
    });
  }
  return placed;
}

/** A restoration of a restoration. The ranges of `later` refer to `restoration`. */
export const stackRestorations = async (
  restoration: Restoration,
  later: Restoration,
): Promise<Restoration> => ({
  source: later.source,
  findings: [...restoration.findings, ...(await placeInFile(restoration, later.findings))],
  prior: restoration.prior + later.prior,
  origin: async (offset) => restoration.origin(await later.origin(offset)),
});
