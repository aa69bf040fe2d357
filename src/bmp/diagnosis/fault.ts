// What checks report: a finding, with what its repair does.
import { clamp, endOf } from '../geometry';
import type { ByteRange } from '../geometry';
import type { Obstacle } from '../model';
import type { ByteSource } from '../source';
import { CATALOGUE } from './codes';
import type { Finding, FindingCode, Severity } from './finding';

export interface Fault {
  readonly code: FindingCode;
  readonly range: ByteRange;
  readonly message: string;
  readonly severity?: Severity;
  readonly label?: string;
  /** Changes to header fields are listed without being named here. */
  readonly change?: string;
  readonly loss?: string;
  readonly altersPicture?: boolean;
  /** Why no repair is possible. */
  readonly unrepairable?: string;
}

/** The file's bytes with some damage undone. */
export interface View {
  readonly source: ByteSource;
  /** The damage that was undone, with ranges in the file itself. */
  readonly faults: readonly Fault[];
  /** Where a byte of this view is in the file itself. */
  origin(offset: number): Promise<number>;
}

export const plainView = (source: ByteSource): View => ({
  source,
  faults: [],
  origin: (offset) => Promise.resolve(offset),
});

export async function placeInFile(view: View, faults: readonly Fault[]): Promise<Fault[]> {
  const placed: Fault[] = [];
  for (const fault of faults) {
    const offset = await view.origin(fault.range.offset);
    placed.push({ ...fault, range: { offset, length: (await view.origin(endOf(fault.range))) - offset } });
  }
  return placed;
}

/** A view of a view. The ranges of `layer` refer to `view`. */
export const stackViews = async (view: View, layer: View): Promise<View> => ({
  source: layer.source,
  faults: [...view.faults, ...(await placeInFile(view, layer.faults))],
  origin: async (offset) => view.origin(await layer.origin(offset)),
});

export const faultOf = ({ code, message, offset, length }: Obstacle, unrepairable?: string): Fault => ({
  code,
  message,
  range: { offset, length },
  unrepairable,
});

const severityOf = (fault: Fault): Severity => fault.severity ?? CATALOGUE[fault.code].severity;

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

export const gravestFirst = (faults: readonly Fault[]): Fault[] =>
  faults.toSorted((a, b) => SEVERITIES.indexOf(severityOf(a)) - SEVERITIES.indexOf(severityOf(b)));

export function findingOf(fault: Fault, fileLength: number): Finding {
  const offset = clamp(fault.range.offset, 0, Math.max(0, fileLength - 1));
  const length = Math.min(Math.max(1, fault.range.length), fileLength - offset);
  return { code: fault.code, severity: severityOf(fault), offset, length, message: fault.message };
}
