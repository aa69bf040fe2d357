// The language comes first: see that file.
import { languageCalled, languageFailure, LANGUAGES } from './language';
import * as l10n from '@vscode/l10n';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import { printable } from '../bmp/base';
import { addCheck } from './commands/check';
import { addConvert } from './commands/convert';
import { addDiff } from './commands/diff';
import { addExplain } from './commands/explain';
import { addGuess } from './commands/guess';
import { addInfo } from './commands/info';
import { addRepair } from './commands/repair';
import { causeOf } from './failures';
import { examples, listing } from './help';
import { PROGRAM, warn, watchOutputs } from './output';
import { reportStatus, STATUS } from './status';

const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');

function languageValue(text: string): string {
  const language = languageCalled(text);
  if (!language) throw new InvalidArgumentError(l10n.t('Write one of {0}.', LANGUAGES.join(', ')));
  return language;
}

function createProgram(): Command {
  const program = new Command(PROGRAM)
    .description('See what each byte of a BMP means, and learn why a broken file is broken.')
    .version(version)
    .option(
      '--lang <language>',
      `of the messages: ${LANGUAGES.join(', ')}; English unless given`,
      languageValue,
    )
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .showHelpAfterError(l10n.t('Add --help to see how it is used.'))
    .addHelpText('after', examples('check out.bmp', 'repair out.bmp fixed.bmp', 'convert --help'))
    .addHelpText(
      'after',
      listing('Exit status', [
        ['0', 'fine'],
        ['1', 'errors were found, or the files differ'],
        ['2', 'the command could not run'],
      ]),
    );
  for (const add of [addInfo, addExplain, addCheck, addRepair, addConvert, addGuess, addDiff]) add(program);
  return program;
}

function reportFailure(error: unknown): void {
  // Commander throws once it has printed its help, its version or its complaint.
  const isPrinted = error instanceof CommanderError;
  if (!isPrinted) warn(causeOf(error, 'read'));
  reportStatus(isPrinted && error.exitCode === 0 ? STATUS.fine : STATUS.couldNotRun);
}

watchOutputs();
if (languageFailure) warn(languageFailure);
createProgram().parseAsync().catch(reportFailure);
