import { basename } from 'node:path';
import type { Command } from 'commander';
import { counted, hex, Task } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Finding, FindingCode, Severity } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { findLoader, judgeLoader, loaderFindings } from '../../bmp/loaders';
import type { Loader } from '../../bmp/loaders';
import { FileSource } from '../../node/fileSource';
import { causeOf } from '../files';
import { examples, JSON_OPTION, loaderListing } from '../help';
import { columns, print, printJson, styled } from '../output';
import type { Line, Style } from '../output';
import { reportStatus, STATUS } from '../status';

const UNREADABLE = 'file-unreadable';

const STYLES: Readonly<Record<Severity, Style>> = { error: 'red', warning: 'yellow', note: 'cyan' };

interface FileFindings {
  readonly file: string;
  readonly findings: readonly (Omit<Finding, 'code'> & { readonly code: FindingCode | typeof UNREADABLE })[];
}

async function findingsOf(file: string, loaders: readonly Loader[]): Promise<Finding[]> {
  const task = new Task();
  const source = await FileSource.open(file);
  const findings = [...(await diagnose(source, task)).findings];
  for (const loader of loaders) {
    findings.push(
      ...loaderFindings(await judgeLoader(loader, await Bitmap.open(source), task, basename(file))),
    );
  }
  return findings;
}

async function reportOn(file: string, loaders: readonly Loader[]): Promise<FileFindings> {
  try {
    const findings = await findingsOf(file, loaders);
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
    [styled('bold', file), ': ', counts.join(', ') || styled('green', 'no problems')],
    ...columns(rows, [0]),
  ];
}

async function check(files: string[], options: { json?: boolean; loader?: string[] }): Promise<void> {
  const loaders = (options.loader ?? []).map(findLoader);
  const reports: FileFindings[] = [];
  for (const file of files) {
    const report = await reportOn(file, loaders);
    if (options.json) reports.push(report);
    else print(reportLines(report));
  }
  if (options.json) printJson(reports);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find what is wrong with files, and say why')
    .argument('<file...>', 'bitmaps')
    .option(...JSON_OPTION)
    .option(
      '--loader <id>',
      'also report what this loader refuses or shows wrongly; may be repeated',
      (id, earlier: string[] | undefined) => [...(earlier ?? []), id],
    )
    .addHelpText('after', loaderListing)
    .addHelpText('after', examples('check out.bmp', 'check assets/*.bmp --loader lvgl --json'))
    .action(check);
}
