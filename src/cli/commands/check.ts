import type { Command } from 'commander';
import { counted, grouped, hex, Refusal, Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Finding, FindingCode, Severity } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { judgeLoader, loaderFindings } from '../../bmp/loaders';
import type { Loader } from '../../bmp/loaders';
import { causeOf } from '../failures';
import { examples, JSON_OPTION, loaderListing } from '../help';
import { fileNameOf, inputName, withSource } from '../input';
import { chooseLoader } from '../names';
import { columns, print, printJson, styled } from '../output';
import type { Line, Style } from '../output';
import { withProgress } from '../progress';
import { BITMAP_EXTENSIONS, findFiles } from '../search';
import type { Found } from '../search';
import { reportStatus, STATUS } from '../status';

const UNREADABLE = 'file-unreadable';

const STYLES: Readonly<Record<Severity, Style>> = { error: 'red', warning: 'yellow', note: 'cyan' };

interface FileFindings {
  readonly file: string;
  readonly findings: readonly (Omit<Finding, 'code'> & { readonly code: FindingCode | typeof UNREADABLE })[];
}

async function findingsOf(file: string, source: ByteSource, loaders: readonly Loader[]): Promise<Finding[]> {
  const task = new Task();
  const findings = [...(await diagnose(source, task)).findings];
  for (const loader of loaders) {
    findings.push(
      ...loaderFindings(await judgeLoader(loader, await Bitmap.open(source), task, fileNameOf(file))),
    );
  }
  return findings;
}

async function reportOn({ path: file, failure }: Found, loaders: readonly Loader[]): Promise<FileFindings> {
  try {
    if (failure !== undefined) throw new Refusal(failure);
    const findings = await withSource(file, (source) => findingsOf(file, source, loaders));
    if (findings.some(({ severity }) => severity === 'error')) reportStatus(STATUS.errorsFound);
    return {
      file,
      findings: findings.map(({ code, severity, offset, length, message }) => ({
        code,
        severity,
        offset,
        length,
        message,
      })),
    };
  } catch (error) {
    reportStatus(STATUS.couldNotRun);
    const message = causeOf(error, 'read');
    return { file, findings: [{ code: UNREADABLE, severity: 'error', offset: 0, length: 0, message }] };
  }
}

function reportLines({ file, findings }: FileFindings): Line[] {
  const counts = Object.keys(STYLES).flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? [counted(length, severity)] : [];
  });
  const rows = findings.map(({ offset, severity, code, message }) => [
    styled('dim', hex(offset, 4)),
    styled(STYLES[severity], severity),
    styled('dim', code),
    message,
  ]);
  return [
    [styled('bold', inputName(file)), ': ', counts.join(', ') || styled('green', 'no problems')],
    ...columns(rows, [0]),
  ];
}

/** Each file is counted once, under the first of these that it has. */
const TALLIES = {
  [UNREADABLE]: 'unreadable',
  error: 'with errors',
  warning: 'with warnings',
  note: 'with notes',
} as const;

function closingCount(reports: readonly FileFindings[]): string {
  const kinds = reports.map(({ findings }) =>
    Object.keys(TALLIES).find((kind) =>
      findings.some(({ code, severity }) => kind === code || kind === severity),
    ),
  );
  const counts = [...Object.entries(TALLIES), [undefined, 'with no problems']].flatMap(([kind, words]) => {
    const { length } = kinds.filter((other) => other === kind);
    return length > 0 ? [`${grouped(length)} ${words}`] : [];
  });
  return `Checked ${counted(reports.length, 'file')}: ${counts.join(', ')}.`;
}

async function check(given: string[], options: { json?: boolean; loader?: string[] }): Promise<void> {
  const loaders = (options.loader ?? []).map(chooseLoader);
  const files = await findFiles(given, BITMAP_EXTENSIONS);
  const reports: FileFindings[] = [];
  for (const file of withProgress(files)) {
    const report = await reportOn(file, loaders);
    reports.push(report);
    if (!options.json) print(reportLines(report));
  }
  if (options.json) printJson(reports);
  else if (files.length > 1) print(['', closingCount(reports)]);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find what is wrong with files, and say why')
    .argument('<file...>', 'bitmaps, patterns or folders; - is standard input')
    .option(...JSON_OPTION)
    .option(
      '--loader <id>',
      'also report what this loader refuses or shows wrongly; may be repeated',
      (id, earlier: string[] | undefined) => [...(earlier ?? []), id],
    )
    .addHelpText('after', loaderListing)
    .addHelpText(
      'after',
      examples('check out.bmp', 'check assets', 'check assets/*.bmp --loader lvgl --json'),
    )
    .action(check);
}
