// The answers to the page's questions about layouts, source code and the gallery.
import { dequal } from 'dequal/lite';
import * as vscode from 'vscode';
import type { ByteSource, Task } from '../../bmp/base';
import { guessBitmap } from '../../bmp/diagnose';
import type { BitmapGuess, Guess } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { AS_WRITTEN } from '../../protocol';
import { CARDS_ON_A_PAGE } from '../../rawProtocol';
import type { GalleryCard, GuessedView, RawRequests } from '../../rawProtocol';
import type { BitmapDocument } from '../document/document';
import type { Revision } from '../document/revision';
import { RAW_VIEW_TYPE } from './addresses';
import { thumbnailOf } from './thumbnail';
import type { Handlers } from '../page/pageLink';

/** The gallery of a larger file does not wait for a pass over its pixels. */
const MOST_SCANNED_BYTES = 2 ** 25;

const isScanned = (source: ByteSource): boolean => source.length <= MOST_SCANNED_BYTES;

async function guessesOf(revision: Revision, count: number, task: Task): Promise<readonly Guess[]> {
  const source = await revision.sourceOf({});
  if (revision.origin && (await revision.layoutOf(AS_WRITTEN)))
    return revision.origin.guesses(source, count, revision.lifetime);
  return guessBitmap(source, task, { count, diagnosis: await revision.diagnose(isScanned(source), task) });
}

const bitmapOf = (guess: Guess, source: ByteSource): Promise<Bitmap> =>
  'layout' in guess ? Bitmap.openRaw(source, guess.layout) : Bitmap.open(guess.source, guess.overrides);

function viewOf(guess: Guess, scanned: boolean): GuessedView {
  if ('layout' in guess) return { overrides: {}, raw: guess.layout };
  const { overrides, reading } = guess;
  return { overrides, reading: reading === undefined ? undefined : { index: reading, scanned } };
}

/** A view comes back from the page as JSON, without its undefined members. */
const isViewOf = (guess: BitmapGuess, view: GuessedView): boolean =>
  guess.reading === view.reading?.index &&
  dequal(JSON.parse(JSON.stringify(guess.overrides)), view.overrides);

export function rawRequests(document: BitmapDocument): Handlers<keyof RawRequests> {
  let offered: readonly BitmapGuess[] = [];

  return {
    async galleryPage({ page, box }, task) {
      const revision = document.current;
      const source = await revision.sourceOf({});
      const guesses = await guessesOf(revision, (page + 1) * CARDS_ON_A_PAGE, task);
      offered = guesses.filter((guess) => 'cause' in guess);
      const cards: GalleryCard[] = [];
      for (const guess of guesses.slice(page * CARDS_ON_A_PAGE)) {
        const picture = await (await bitmapOf(guess, source)).picture();
        const thumbnail = await thumbnailOf(picture.colours(), box, task);
        cards.push({ label: guess.label, view: viewOf(guess, isScanned(source)), thumbnail });
      }
      return cards;
    },

    mistake(view) {
      const guess = offered.find((one) => isViewOf(one, view));
      return guess?.cause ? { label: guess.label, cause: guess.cause, advice: guess.advice } : undefined;
    },

    async keepLayout({ layout }) {
      await document.current.origin?.keep(layout);
      return undefined;
    },

    async openAsRaw() {
      await vscode.commands.executeCommand('vscode.openWith', document.uri, RAW_VIEW_TYPE);
      return undefined;
    },

    async showInText({ range, takesFocus }) {
      await document.current.origin?.feed.showInText?.(range, takesFocus);
      return undefined;
    },
  };
}
