// Many new files in one folder. A plan that would lose a file is refused before anything is written.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { amountOf, Cancelled, grouped, messageOf, printable, Refusal, sentences } from '../../bmp/base';
import { nameOf } from '../fileAccess';
import type { FileAccess } from '../fileAccess';
import type { CommandContext } from './context';
import { inertText, withProgress } from './progressBar';
import { makeAndWrite, rememberFolder, stemOf, suggestedFolder } from './saveNewFile';
import type { SavePlan } from './saveNewFile';

/** More than this would not fit a notification. */
const MOST_LISTED = 3;

interface Tally {
  saved: number;
  /** Each starts with its file's name. */
  readonly failures: string[];
  readonly notes: string[];
}

const outputName = ({ original, ending }: SavePlan): string => stemOf(nameOf(original)) + ending;

/** Windows and memory cards tell no case apart, and macOS no spelling of an accent. */
const folded = (name: string): string => name.normalize().toLowerCase();

function requireDistinctNames(plans: readonly SavePlan[]): void {
  const taken = new Map<string, vscode.Uri>();
  for (const plan of plans) {
    const other = taken.get(folded(outputName(plan)));
    if (other) {
      const [first, second] = [other, plan.original].map((uri) => vscode.workspace.asRelativePath(uri));
      throw new Refusal(
        l10n.t(
          '{0} and {1} would both be saved as {2}, so nothing was converted.',
          first,
          second,
          outputName(plan),
        ),
      );
    }
    taken.set(folded(outputName(plan)), plan.original);
  }
}

async function takenNames(plans: readonly SavePlan[], folder: vscode.Uri): Promise<string[]> {
  const present = new Set((await vscode.workspace.fs.readDirectory(folder)).map(([name]) => folded(name)));
  return plans.map(outputName).filter((name) => present.has(folded(name)));
}

async function requireOriginalsSpared(
  files: FileAccess,
  plans: readonly SavePlan[],
  replaced: readonly vscode.Uri[],
): Promise<void> {
  for (const uri of replaced) {
    const matches = await Promise.all(plans.map(({ original }) => files.isSameFile(uri, original)));
    if (matches.includes(true)) {
      throw new Refusal(
        l10n.t(
          '{0} is one of the originals, which BMP Inspector never changes. Choose another folder.',
          nameOf(uri),
        ),
      );
    }
  }
}

async function mayReplace(names: readonly string[]): Promise<boolean> {
  const question =
    names.length === 1
      ? l10n.t('The folder already has {0}. Replace it?', names[0])
      : l10n.t(
          'The folder already has {0} of these names, such as {1}. Replace them?',
          amountOf.files(names.length),
          names[0],
        );
  const answer = await vscode.window.showWarningMessage(
    inertText(question),
    { modal: true },
    l10n.t('Replace'),
  );
  return answer !== undefined;
}

const saveEach = (files: FileAccess, plans: readonly SavePlan[], folder: vscode.Uri): Promise<Tally> =>
  withProgress(l10n.t('Converting {0}', amountOf.files(plans.length)), async (task, progress) => {
    const tally: Tally = { saved: 0, failures: [], notes: [] };
    for (const [place, plan] of plans.entries()) {
      const name = nameOf(plan.original);
      try {
        await task.pause();
        const uri = vscode.Uri.joinPath(folder, outputName(plan));
        const { notes = [] } = await makeAndWrite(files, plan, uri, progress.part(place, plans.length, name));
        tally.notes.push(...notes.map((note) => `${name}: ${note}`));
        tally.saved++;
      } catch (error) {
        if (error instanceof Cancelled && task.cancelled) break;
        tally.failures.push(`${name}: ${messageOf(error)}`);
      }
    }
    return tally;
  });

async function announce({ saved, failures, notes }: Tally, count: number, folder: vscode.Uri): Promise<void> {
  const remarks = [...failures, ...notes];
  const outcome =
    saved === count
      ? l10n.t('Saved {0} in {1}.', amountOf.files(count), nameOf(folder))
      : l10n.t('Saved {0} of {1} in {2}.', grouped(saved), amountOf.files(count), nameOf(folder));
  const message = inertText(sentences(outcome, ...remarks.slice(0, MOST_LISTED)));
  const buttons = remarks.length > MOST_LISTED ? [l10n.t('Show All Messages')] : [];
  const choice = await (saved === count
    ? vscode.window.showInformationMessage(message, ...buttons)
    : vscode.window.showWarningMessage(message, ...buttons));
  if (!choice) return;
  const content = [outcome, ...remarks].map((line) => `${printable(line)}\n`).join('');
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ content, language: 'plaintext' }),
  );
}

/** A file that fails is reported at the end, and does not stop the others. */
export async function saveManyFiles(
  { files, memory }: CommandContext,
  plans: readonly SavePlan[],
): Promise<void> {
  requireDistinctNames(plans);
  const [{ original }] = plans;
  const chosen = await vscode.window.showOpenDialog({
    title: l10n.t('The folder for {0}', amountOf.files(plans.length)),
    openLabel: l10n.t('Save Here'),
    defaultUri: suggestedFolder(memory, original),
    canSelectFiles: false,
    canSelectFolders: true,
  });
  const folder = chosen?.at(0);
  if (!folder) return;
  const taken = await takenNames(plans, folder);
  await requireOriginalsSpared(
    files,
    plans,
    taken.map((name) => vscode.Uri.joinPath(folder, name)),
  );
  if (taken.length > 0 && !(await mayReplace(taken))) return;
  await rememberFolder(memory, original, folder);
  void announce(await saveEach(files, plans, folder), plans.length, folder);
}
