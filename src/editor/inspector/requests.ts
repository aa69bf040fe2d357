// The answers to the inspector page's questions about a file.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { Cancelled, fileSize, hex, hexBytes } from '../../bmp/base';
import type { Picture } from '../../bmp/decode';
import { countIndexUse, findBytes, findColour, histogramOf, pixelsOfRange } from '../../bmp/inspect';
import type { Bitmap } from '../../bmp/inspect';
import { judgeLoaders } from '../../bmp/loaders';
import type { InspectorRequests, Subject } from '../../protocol';
import type { BitmapDocument } from '../document/document';
import { flagFields } from '../document/flaggedFields';
import { outlineView } from '../document/outline';
import type { Revision } from '../document/revision';
import { nameOf } from '../fileAccess';
import type { Handlers } from '../page/pageLink';
import { sheetTile } from '../page/tiles';

type FileRequest = Exclude<
  keyof InspectorRequests,
  | 'showStatus'
  | 'saveRepaired'
  | 'openManual'
  | 'runCommand'
  | 'keepArrangement'
  | 'tookFocus'
  | 'movedCamera'
>;

const MOST_COPIED_BYTES = 2 ** 18;

async function copyText(text: string): Promise<undefined> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(text.length <= 40 ? l10n.t('Copied {0}', text) : l10n.t('Copied'), 3000);
  return undefined;
}

export function fileRequests(document: BitmapDocument): Handlers<FileRequest> {
  const revisionOf = (subject: Subject): Revision => {
    if (subject.revision !== document.current.number) throw new Cancelled('The file has changed.');
    return document.current;
  };
  const bitmapOf = (subject: Subject): Promise<Bitmap> => revisionOf(subject).bitmap(subject);
  const pictureOf = (subject: Subject): Promise<Picture> => revisionOf(subject).picture(subject);

  return {
    outline: (view) => outlineView(document.current, view),
    tile: async ({ subject, sheet, spec }, task) => sheetTile(await pictureOf(subject), sheet, spec, task),
    bytes: async ({ subject, range }) =>
      new Uint8Array(await (await bitmapOf(subject)).source.read(range.offset, range.length)),
    explain: async ({ subject, offset }, task) =>
      (await bitmapOf(subject)).explain(offset, task, subject.picture),
    locate: ({ subject, point }, task) => revisionOf(subject).locate(subject, point, task),
    findBytes: async ({ subject, pattern, course }, task) =>
      findBytes((await bitmapOf(subject)).source, pattern, course, task),
    findColour: async ({ subject, pattern, course }, task) =>
      findColour((await pictureOf(subject)).colours(), pattern, course, task),
    pixelsOf: async ({ subject, range }, task) =>
      pixelsOfRange(await bitmapOf(subject), range, subject.picture, task),
    paletteUse: async ({ subject }, task) => countIndexUse(await pictureOf(subject), task),
    histogram: async ({ subject, channel }, task) => histogramOf(await pictureOf(subject), channel, task),
    loaders: async ({ subject }, task) =>
      judgeLoaders(await bitmapOf({ ...subject, overrides: {} }), task, nameOf(document.uri)),
    copyText: ({ text }) => copyText(text),

    async survey({ subject }, task) {
      const picture = await pictureOf(subject);
      return {
        missing: await picture.missing(task),
        pictureChanged: await picture.settle(task),
        profileFailure: await picture.profileFailure(),
      };
    },

    async diagnose({ subject, scanned }, task) {
      const revision = revisionOf(subject);
      const diagnosis = await revision.diagnose(scanned, task);
      const flaggedFields = await flagFields(await revision.sourceOf({}), diagnosis);
      const { findings, readings, unrepairable } = diagnosis;
      const described = readings.map(({ label, altersPicture, changes, losses }) => ({
        label,
        altersPicture,
        changes,
        losses,
      }));
      return { scanned, findings, flaggedFields, readings: described, unrepairable };
    },

    async copyBytes({ subject, range, as }) {
      if (range.length > MOST_COPIED_BYTES) {
        void vscode.window.showWarningMessage(
          l10n.t(
            'The selection has {0}. Up to {1} can be copied.',
            fileSize(range.length),
            fileSize(MOST_COPIED_BYTES),
          ),
        );
        return undefined;
      }
      const bytes = await (await bitmapOf(subject)).source.read(range.offset, range.length);
      return copyText(as === 'hex' ? hexBytes(bytes) : Array.from(bytes, (byte) => hex(byte)).join(', '));
    },
  };
}
