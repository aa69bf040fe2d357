// Questions that cost the host a pass over the data. They wait until the picture is on the screen.
import { computed, effect, signal } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import type { Field } from '../../src/bmp/format';
import type { FlaggedField, Report, Subject } from '../../src/protocol';
import { ask } from '../host/link';
import { query } from '../host/query';
import type { PaintState } from '../viewport/tileSheet';
import { chosenTab } from './arrangement';
import { changeView, channel, paintState, picture, pictureSubject, subject, view } from './state';

/** The subject, from the moment that its picture has first come to one of these stages. */
function subjectOnce(...stages: PaintState['stage'][]): ReadonlySignal<Subject | undefined> {
  const reached = signal<Subject>();
  effect(() => {
    if (stages.includes(paintState.value.stage)) reached.value = subject.value;
  });
  return computed(() => (reached.value === subject.value ? reached.value : undefined));
}

const shown = subjectOnce('painted', 'settled', 'failed');
const settled = subjectOnce('settled', 'failed');

/** The same subject for as long as the file stays the same, whatever the view does. */
function perRevision(ready: ReadonlySignal<Subject | undefined>): ReadonlySignal<Subject | undefined> {
  const first = signal<Subject>();
  effect(() => {
    if (ready.value && ready.value.revision !== first.peek()?.revision) first.value = ready.value;
  });
  return first;
}

const shownFile = perRevision(shown);
const settledFile = perRevision(settled);

const quickReport = query(
  (abort) => shownFile.value && ask('diagnose', { subject: shownFile.value, scanned: false }, abort),
  {
    keepLast: true,
  },
);
/** The person stopped the scan, so the report rests on the headers alone. */
export const isScanCancelled = signal(false);
const scanAttempts = signal(0);
export const scanAgain = (): void => {
  scanAttempts.value++;
};

const fullReport = query((abort) => {
  const file = settledFile.value;
  isScanCancelled.value = false;
  if (
    !file ||
    file.revision !== subject.peek()?.revision ||
    shownFile.value?.revision !== file.revision ||
    scanAttempts.value < 0
  )
    return undefined;
  return ask('diagnose', { subject: file, scanned: true }, abort, () => (isScanCancelled.value = true));
});

/** A quick look lacks what only a scan finds, so after a rewrite it waits this long for the scan. */
const SCAN_PATIENCE_MS = 400;

const latestReport = signal<Report>();
effect(() => {
  const latest = fullReport.value ?? quickReport.value;
  const show = (): void => {
    latestReport.value = latest;
  };
  if (!latest?.scanned && latestReport.peek()?.scanned) {
    const timer = setTimeout(show, SCAN_PATIENCE_MS);
    return () => clearTimeout(timer);
  }
  show();
  return undefined;
});

/** The diagnosis of the file as written. */
export const report: ReadonlySignal<Report | undefined> = latestReport;
export const isScanned = computed(() => fullReport.value !== undefined);

/** What is wrong with a field. A repaired copy has other fields, and those are right. */
export const flagOf = (field: Field): FlaggedField | undefined =>
  subject.value?.reading
    ? undefined
    : report.value?.flaggedFields.find(({ offset }) => offset === field.offset);

// A scan can find more to repair, so "as meant" moves on to the fuller diagnosis, or ends if the file is sound.
effect(() => {
  const { reading } = view.peek();
  if (!fullReport.value || !reading) return;
  const { findings, readings } = fullReport.value;
  const isSound =
    findings.every(({ severity }) => severity === 'note') && !readings.at(reading.index)?.altersPicture;
  if (isSound) changeView({ reading: undefined });
  else if (!reading.scanned) changeView({ reading: { ...reading, scanned: true } });
});

const ofPicture = (ready: ReadonlySignal<Subject | undefined>): Subject | undefined =>
  ready.value && pictureSubject.value;

export const survey = query((abort) => {
  const about = ofPicture(shown);
  return about && ask('survey', { subject: about }, abort);
});

export const paletteUse = query((abort) => {
  const about = ofPicture(settled);
  return about && picture.value?.isIndexed ? ask('paletteUse', { subject: about }, abort) : undefined;
});

export const histogram = query((abort) => {
  const about = ofPicture(shown);
  return about && channel.value && ask('histogram', { subject: about, channel: channel.value }, abort);
});

const wantsLoaders = computed(() => chosenTab.value === 'loaders');

export const loaders = query((abort) =>
  wantsLoaders.value && shown.value ? ask('loaders', { subject: shown.value }, abort) : undefined,
);
