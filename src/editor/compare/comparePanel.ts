// A tab that compares two files, and follows both as they are rewritten.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { bandsOf, rectHolds, wholeOf } from '../../bmp/base';
import type { PixelGrid, Point, Task } from '../../bmp/base';
import type { PixelDetails } from '../../bmp/decode';
import { compareBitmaps, differenceGrid } from '../../bmp/inspect';
import type { Bitmap, Comparison } from '../../bmp/inspect';
import { AS_WRITTEN } from '../../protocol';
import type { CompareOutline, CompareRequests, CompareSide } from '../../protocol';
import type { CommandContext } from '../commands/context';
import { BitmapDocument } from '../document/document';
import { outlineView } from '../document/outline';
import { nameOf } from '../fileAccess';
import { PageLink } from '../page/pageLink';
import type { Handlers } from '../page/pageLink';
import { gridTile, markTile } from '../page/tiles';
import { Origin } from '../raw/origin';

const VIEW_TYPE = 'bmpInspector.compare';

type Pair<T> = Readonly<Record<CompareSide, T>>;
type Stores = Pick<CommandContext, 'files' | 'memory'>;

function namesOf({ a, b }: Pair<vscode.Uri>): Pair<string> {
  if (a.scheme === 'git' && b.scheme !== 'git') return { a: `${nameOf(a)} (HEAD)`, b: nameOf(b) };
  const name =
    nameOf(a) === nameOf(b) ? (uri: vscode.Uri): string => vscode.workspace.asRelativePath(uri) : nameOf;
  return { a: name(a), b: name(b) };
}

function compareRequests(
  documents: Pair<BitmapDocument>,
  names: Pair<string>,
): Handlers<keyof CompareRequests> {
  const bitmapOf = (side: CompareSide): Promise<Bitmap> => documents[side].current.bitmap(AS_WRITTEN);
  const coloursOf = async (side: CompareSide, task: Task): Promise<PixelGrid> => {
    const picture = await documents[side].current.picture(AS_WRITTEN);
    await picture.settle(task);
    return picture.profiledColours();
  };
  const describe = async (side: CompareSide): Promise<CompareOutline['sides'][CompareSide]> => ({
    name: names[side],
    uri: documents[side].uri.toString(),
    outline: await outlineView(documents[side].current, AS_WRITTEN),
  });
  const locate = async (side: CompareSide, point: Point, task: Task): Promise<PixelDetails | undefined> => {
    const { current } = documents[side];
    // A side without a picture says why in its own pane.
    const { picture } = await outlineView(current, AS_WRITTEN);
    return picture && rectHolds(wholeOf(picture), point)
      ? current.locate(AS_WRITTEN, point, task)
      : undefined;
  };
  const differences = async (tolerance: number, task: Task): Promise<PixelGrid> =>
    differenceGrid(await coloursOf('a', task), await coloursOf('b', task), tolerance);

  const revision = (): number => documents.a.current.number + documents.b.current.number;
  // Kept, so that coming back to the tab does not scan both files again.
  let last: { revision: number; comparison: Comparison } | undefined;

  return {
    sides: async () => ({
      revision: revision(),
      sides: { a: await describe('a'), b: await describe('b') },
    }),
    async comparison(_, task) {
      if (last?.revision !== revision()) {
        last = {
          revision: revision(),
          comparison: await compareBitmaps(await bitmapOf('a'), await bitmapOf('b'), task),
        };
      }
      return last.comparison;
    },
    compareTile: async ({ side, spec }, task) => gridTile(await coloursOf(side, task), spec, task),
    differenceTile: async ({ tolerance, spec }, task) =>
      markTile(await differences(tolerance, task), spec, task),
    async countBeyond(tolerance, task) {
      let count = 0;
      for await (const { pixels } of bandsOf(await differences(tolerance, task), task))
        for (const mark of pixels) if (mark !== 0) count++;
      return count;
    },
    locateBoth: async (point, task) => ({
      a: await locate('a', point, task),
      b: await locate('b', point, task),
    }),
  };
}

function showComparison(panel: vscode.WebviewPanel, uris: Pair<vscode.Uri>, { files, memory }: Stores): void {
  const names = namesOf(uris);
  panel.title = `${names.a} ↔ ${names.b}`;
  const documentOf = (uri: vscode.Uri, other: vscode.Uri): BitmapDocument =>
    new BitmapDocument(uri, files, Origin.beside(uri, other, files, memory));
  const documents = { a: documentOf(uris.a, uris.b), b: documentOf(uris.b, uris.a) };
  const link = new PageLink(panel, { page: 'compare' }, compareRequests(documents, names));
  for (const document of Object.values(documents)) {
    document.onChange(() => link.fileChanged());
    panel.onDidDispose(() => document.dispose());
  }
}

export function openComparePanel(uris: Pair<vscode.Uri>, stores: Stores): void {
  showComparison(vscode.window.createWebviewPanel(VIEW_TYPE, '', vscode.ViewColumn.Active), uris, stores);
}

/** Brings comparisons back after a reload, from the addresses that their pages have stored. */
export function restoreComparePanels(stores: Stores): vscode.Disposable {
  return vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
    deserializeWebviewPanel(panel, state: { uris?: Partial<Pair<unknown>> | null } | undefined) {
      const { a, b } = state?.uris ?? {};
      if (typeof a === 'string' && typeof b === 'string') {
        showComparison(panel, { a: vscode.Uri.parse(a), b: vscode.Uri.parse(b) }, stores);
      } else {
        panel.dispose();
        void vscode.window.showWarningMessage(
          l10n.t('A comparison was closed, because it had not recorded its files.'),
        );
      }
      return Promise.resolve();
    },
  });
}
