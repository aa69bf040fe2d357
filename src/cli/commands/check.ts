import type { Command } from 'commander';
import { Refusal, Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Finding } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { judgeLoader, loaderFindings } from '../../bmp/loaders';
import type { Loader } from '../../bmp/loaders';
import { causeOf } from '../failures';
import { closingCount, reportLines, tallyOf, UNREADABLE } from '../findingLines';
import type { FileFindings, FileTally } from '../findingLines';
import { examples, JSON_OPTION, loaderListing } from '../help';
import { fileNameOf, withSource } from '../input';
import { keepMemorySmall } from '../memory';
import { chooseLoader } from '../names';
import { collected } from '../optionValues';
import { print, printJson } from '../output';
import { withProgress } from '../progress';
import { BITMAP_EXTENSIONS, findFiles } from '../search';
import type { Found } from '../search';
import { reportStatus, STATUS } from '../status';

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
      findings: findings.map(({ code, severity, offset, length, message, cause }) => ({
        code,
        severity,
        offset,
        length,
        message,
        cause,
      })),
    };
  } catch (error) {
    reportStatus(STATUS.couldNotRun);
    const message = causeOf(error, 'read');
    return { file, findings: [{ code: UNREADABLE, severity: 'error', offset: 0, length: 0, message }] };
  }
}

async function checkAsJson(files: readonly Found[], loaders: readonly Loader[]): Promise<void> {
  const reports: FileFindings[] = [];
  for (const file of withProgress(files)) reports.push(await reportOn(file, loaders));
  printJson(reports);
}

async function checkAsText(files: readonly Found[], loaders: readonly Loader[]): Promise<void> {
  const tallies: FileTally[] = [];
  for (const file of withProgress(files)) {
    const report = await reportOn(file, loaders);
    tallies.push(tallyOf(report));
    print(reportLines(report));
  }
  if (files.length > 1) print(['', closingCount(tallies)]);
}

async function check(given: string[], options: { json?: boolean; loader?: string[] }): Promise<void> {
  keepMemorySmall();
  const loaders = (options.loader ?? []).map(chooseLoader);
  const files = await findFiles(given, BITMAP_EXTENSIONS);
  await (options.json ? checkAsJson : checkAsText)(files, loaders);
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
      collected,
    )
    .addHelpText('after', loaderListing)
    .addHelpText(
      'after',
      examples('check out.bmp', 'check assets', 'check assets/*.bmp --loader lvgl --json'),
    )
    .action(check);
}
