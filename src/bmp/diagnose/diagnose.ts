// Says why a file is broken, and gives the bitmap that was meant.
import * as l10n from '@vscode/l10n';
import { LIMITS, sentences } from '../base';
import type { ByteSource, Task } from '../base';
import { CHECKS } from './checks/all';
import { CATALOGUE } from './codes';
import { rootCausesFirst } from './consequences';
import { gravestFirst, plainFinding } from './detailedFinding';
import type { DetailedFinding } from './detailedFinding';
import { Examination } from './examination';
import type { ExamContext } from './examination';
import type { Finding } from './finding';
import { interpret } from './interpret';
import type { Hypothesis } from './layout/hypothesis';
import { examineOtherFile } from './otherFiles';
import type { ExamResult } from './otherFiles';
import type { Reading } from './repair/reading';
import { placeInFile } from './restoration';

export interface Diagnosis {
  /** The gravest first, and each consequence straight after its root cause. */
  readonly findings: readonly Finding[];
  /** The likeliest first. A quick look may report findings and leave their repair to the full one. */
  readonly readings: readonly Reading[];
  /** Why there are findings and can be no reading. */
  readonly unrepairable?: string;
}

async function examine(context: ExamContext, hypothesis: Hypothesis): Promise<Examination> {
  const exam = new Examination(context, hypothesis);
  for (const check of CHECKS) {
    if (exam.isUnrepairable) break;
    await check(exam);
  }
  return exam;
}

/** `distinctFrom` holds the findings of a likelier reading, which this one's label should not repeat. */
function readingOf(
  exam: Examination,
  showsPicture: boolean,
  distinctFrom: readonly DetailedFinding[] = [],
): Reading {
  const findings = gravestFirst([...exam.earlier, ...exam.findings]);
  const labelsOf = (some: readonly DetailedFinding[]): string[] =>
    some.flatMap(({ label, code }) => label ?? CATALOGUE[code].label ?? []);
  const taken = labelsOf(distinctFrom);
  const { source, changes } = exam.draft.assemble();
  return {
    label: labelsOf(findings).find((label) => !taken.includes(label)) ?? l10n.t('Other layout'),
    source,
    changes: [...findings.flatMap(({ change }) => change ?? []), ...changes],
    losses: findings.flatMap(({ loss }) => loss ?? []),
    altersPicture: !showsPicture || findings.some(({ altersPicture }) => altersPicture),
  };
}

/** Adds to the finding that tells two readings apart that there are two. */
function withDoubt(
  findings: readonly DetailedFinding[],
  rival: Examination,
  label: string,
): DetailedFinding[] {
  const isOwn = ({ message }: DetailedFinding): boolean =>
    !rival.findings.some((other) => other.message === message);
  const doubtful = gravestFirst(findings).find(isOwn) ?? findings[0];
  const doubt = l10n.t('The data also allows a second reading: “{0}”.', label);
  return findings.map((finding) =>
    finding === doubtful ? { ...finding, message: sentences(finding.message, doubt) } : finding,
  );
}

async function examineBitmap(context: ExamContext, hypotheses: readonly Hypothesis[]): Promise<ExamResult> {
  const exam = await examine(context, hypotheses[0]);
  const { findings } = exam;
  if (findings.length + context.earlier.length === 0 || exam.isUnrepairable || exam.isProvisional)
    return { findings, readings: [] };
  const showsPicture = !context.suspect.stored.obstacle;
  const readings = [
    readingOf(exam, showsPicture),
    ...exam.alternatives.map((other) => readingOf(other, showsPicture, findings)),
  ];

  const next = hypotheses.at(1);
  if (!next || findings.length === 0) return { findings, readings };
  const rival = await examine(context, next);
  if (rival.isUnrepairable || rival.isProvisional || rival.findings.length === 0)
    return { findings, readings };
  const second = readingOf(rival, showsPicture, [...context.earlier, ...findings]);
  return { findings: withDoubt(findings, rival, second.label), readings: [...readings, second] };
}

async function resultOf(source: ByteSource, task: Task, scansPixels: boolean): Promise<ExamResult> {
  const found = await interpret(source, task, scansPixels);
  if ('impasse' in found) return { findings: found.impasse, readings: [] };
  const { restoration, file, suspect, hypotheses } = found;
  const { findings, readings } =
    suspect && hypotheses.length > 0
      ? await examineBitmap(
          { suspect, task, scansPixels, earlier: restoration.findings, fileLength: source.length },
          hypotheses,
        )
      : await examineOtherFile(restoration.source, file, task, scansPixels);
  return { findings: [...restoration.findings, ...(await placeInFile(restoration, findings))], readings };
}

/** Without `scanPixels`, only the headers and small samples are read. Rejects only when cancelled or unable to read. */
export async function diagnose(
  source: ByteSource,
  task: Task,
  { scanPixels = true }: { scanPixels?: boolean } = {},
): Promise<Diagnosis> {
  await task.pause(0);
  const result = await resultOf(source, task, scanPixels);
  const listed = rootCausesFirst(
    gravestFirst(result.findings).map((finding) => plainFinding(finding, source.length)),
  );
  const readings = result.readings.filter((reading) => reading.source.length < LIMITS.fileBytes);
  const unrepairable =
    readings.length === 0 && result.readings.length > 0
      ? l10n.t('The repaired bitmap would pass the 4 GiB that the format can hold.')
      : result.findings.find((finding) => finding.unrepairable)?.unrepairable;
  return { findings: listed, readings, ...(unrepairable && { unrepairable }) };
}
