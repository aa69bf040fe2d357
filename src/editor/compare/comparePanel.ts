// A tab that compares two files, and follows both as they are rewritten.
import * as vscode from 'vscode';
import { rectHolds, wholeOf } from '../../bmp/base';
import type { PixelGrid, Point, Task } from '../../bmp/base';
import type { PixelDetails } from '../../bmp/decode';
import { compareBitmaps, differenceGrid } from '../../bmp/inspect';
import type { Bitmap, Comparison } from '../../bmp/inspect';
import { AS_WRITTEN } from '../../protocol';
import type { CompareOutline, CompareRequests, CompareSide } from '../../protocol';
import { BitmapDocument } from '../document/document';
import { outlineView } from '../document/outline';
import { nameOf } from '../fileAccess';
import type { FileAccess } from '../fileAccess';
import { PageLink } from '../page/pageLink';
import type { Handlers } from '../page/pageLink';
import { gridTile, markTile } from '../page/tiles';

type Pair<T> = Readonly<Record<CompareSide, T>>;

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
    const picture = await (await bitmapOf(side)).picture();
    await picture.settle(task);
    return picture.profiledColours();
  };
  const describe = async (side: CompareSide): Promise<CompareOutline['sides'][CompareSide]> => ({
    name: names[side],
    outline: await outlineView(documents[side].current, AS_WRITTEN),
  });
  const locate = async (side: CompareSide, point: Point, task: Task): Promise<PixelDetails | undefined> => {
    const picture = await bitmapOf(side)
      .then((bitmap) => bitmap.picture())
      .catch(() => undefined);
    return picture && rectHolds(wholeOf(picture.entry), point) ? picture.locate(point, task) : undefined;
  };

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
    compareTile: async ({ sheet, spec }, task) =>
      sheet === 'difference'
        ? markTile(differenceGrid(await coloursOf('a', task), await coloursOf('b', task)), spec, task)
        : gridTile(await coloursOf(sheet, task), spec, task),
    locateBoth: async (point, task) => ({
      a: await locate('a', point, task),
      b: await locate('b', point, task),
    }),
  };
}

export function openComparePanel(uris: Pair<vscode.Uri>, files: FileAccess): void {
  const names = namesOf(uris);
  const panel = vscode.window.createWebviewPanel(
    'bmpInspector.compare',
    `${names.a} ↔ ${names.b}`,
    vscode.ViewColumn.Active,
  );
  const documents = { a: new BitmapDocument(uris.a, files), b: new BitmapDocument(uris.b, files) };
  const link = new PageLink(panel, { page: 'compare' }, compareRequests(documents, names));
  for (const document of Object.values(documents)) {
    document.onChange(() => link.fileChanged());
    panel.onDidDispose(() => document.dispose());
  }
}
