// Says why a file is broken, and gives the bitmap that was meant.
import { LIMITS } from '../limits';
import type { Reading } from '../repair/reading';
import type { ByteSource } from '../source';
import type { Task } from '../task';
import { CHECKS } from './checks';
import { CATALOGUE } from './codes';
import { Examination } from './examination';
import type { Setting } from './examination';
import { findingOf, gravestFirst, placeInFile } from './fault';
import type { Fault } from './fault';
import type { Finding } from './finding';
import { interpret } from './interpret';
import { COST } from './layout/hypothesis';
import type { Hypothesis } from './layout/hypothesis';
import { examineOtherFile } from './otherFiles';
import type { Outcome } from './otherFiles';

export type { Reading };

export interface Diagnosis {
  /** The gravest first. */
  readonly findings: readonly Finding[];
  /** The likeliest first. A quick look may find faults and leave their repair to the full one. */
  readonly readings: readonly Reading[];
  /** Why there are findings and can be no reading. */
  readonly unrepairable?: string;
}

async function examine(setting: Setting, guess: Hypothesis): Promise<Examination> {
  const exam = new Examination(setting, guess);
  for (const check of CHECKS) {
    if (exam.isUnrepairable) break;
    await check(exam);
  }
  return exam;
}

/** `distinctFrom` holds the faults of a likelier reading, which this one's label should not repeat. */
function readingOf(exam: Examination, showsPicture: boolean, distinctFrom: readonly Fault[] = []): Reading {
  const faults = gravestFirst([...exam.earlier, ...exam.faults]);
  const labelsOf = (some: readonly Fault[]): string[] =>
    some.flatMap(({ label, code }) => label ?? CATALOGUE[code].label ?? []);
  const taken = labelsOf(distinctFrom);
  const { source, changes } = exam.draft.assemble();
  return {
    label: labelsOf(faults).find((label) => !taken.includes(label)) ?? 'Other layout',
    source,
    changes: [...faults.flatMap(({ change }) => change ?? []), ...changes],
    losses: faults.flatMap(({ loss }) => loss ?? []),
    altersPicture: !showsPicture || faults.some(({ altersPicture }) => altersPicture),
  };
}

/** Adds to the fault that tells two readings apart that there are two. */
function withDoubt(faults: readonly Fault[], rival: Examination, label: string): Fault[] {
  const isOwn = ({ message }: Fault): boolean => !rival.faults.some((other) => other.message === message);
  const doubtful = gravestFirst(faults).find(isOwn) ?? faults[0];
  const doubt = `The data also allows a second reading: “${label}”.`;
  return faults.map((fault) =>
    fault === doubtful ? { ...fault, message: `${fault.message} ${doubt}` } : fault,
  );
}

async function examineBitmap(setting: Setting, guesses: readonly Hypothesis[]): Promise<Outcome> {
  const exam = await examine(setting, guesses[0]);
  const { faults } = exam;
  if (faults.length + setting.earlier.length === 0 || exam.isUnrepairable || exam.isProvisional)
    return { faults, readings: [] };
  const showsPicture = !setting.subject.stored.obstacle;
  const readings = [
    readingOf(exam, showsPicture),
    ...exam.alternatives.map((other) => readingOf(other, showsPicture, faults)),
  ];

  const next = guesses.at(1);
  if (!next || faults.length === 0 || next.cost > guesses[0].cost + COST.closeCall)
    return { faults, readings };
  const rival = await examine(setting, next);
  if (rival.isUnrepairable || rival.isProvisional || rival.faults.length === 0) return { faults, readings };
  const second = readingOf(rival, showsPicture, [...setting.earlier, ...faults]);
  return { faults: withDoubt(faults, rival, second.label), readings: [...readings, second] };
}

async function outcomeOf(source: ByteSource, task: Task, scansPixels: boolean): Promise<Outcome> {
  const found = await interpret(source, task, scansPixels);
  if ('verdict' in found) return { faults: found.verdict, readings: [] };
  const { view, file, subject, guesses } = found;
  const { faults, readings } =
    subject && guesses.length > 0
      ? await examineBitmap(
          { subject, task, scansPixels, earlier: view.faults, fileLength: source.length },
          guesses,
        )
      : await examineOtherFile(view.source, file, task, scansPixels);
  return { faults: [...view.faults, ...(await placeInFile(view, faults))], readings };
}

/** Without `scanPixels`, only the headers and small samples are read. Rejects only when cancelled or unable to read. */
export async function diagnose(
  source: ByteSource,
  task: Task,
  { scanPixels = true }: { scanPixels?: boolean } = {},
): Promise<Diagnosis> {
  await task.pause(0);
  const outcome = await outcomeOf(source, task, scanPixels);
  const findings = gravestFirst(outcome.faults).map((fault) => findingOf(fault, source.length));
  const readings = outcome.readings.filter((reading) => reading.source.length < LIMITS.fileBytes);
  const unrepairable =
    readings.length === 0 && outcome.readings.length > 0
      ? 'The repaired bitmap would pass the 4 GiB that the format can hold.'
      : outcome.faults.find((fault) => fault.unrepairable)?.unrepairable;
  return { findings, readings, ...(unrepairable && { unrepairable }) };
}
