// What a document of raw pixels has in place of a header: its feed, its kept layout, and guesses.
import * as l10n from '@vscode/l10n';
import type * as vscode from 'vscode';
import { Refusal } from '../../bmp/base';
import type { ByteSource, Task } from '../../bmp/base';
import type { Guess } from '../../bmp/diagnose';
import { fitOf, PIXEL_FORMAT_NAMES, PIXEL_FORMATS } from '../../bmp/format';
import type { RawLayout } from '../../bmp/format';
import { CARDS_ON_A_PAGE } from '../../rawProtocol';
import type { ChosenLayout, OriginOutline } from '../../rawProtocol';
import type { FileAccess } from '../fileAccess';
import { isChosenLayout, settleLayout } from './chosenLayout';
import { hasHeader } from './feed';
import type { Feed, Snapshot } from './feed';
import { addressedFeed, fileFeed } from './feeds';
import { keepLayout, keptLayoutOf } from './keptLayouts';
import type { KeptLayout } from './keptLayouts';

/** For bytes in which no picture is to be found, such as none at all. */
const LAST_RESORT: ChosenLayout = { format: 'grey8', width: 16, offset: 0 };

const FORMAT_CHOICES = PIXEL_FORMAT_NAMES.map((name) => {
  const { label, kind } = PIXEL_FORMATS[name];
  return { name, label, kind };
});

export class Origin {
  private latest?: Snapshot;
  private readonly guessed = new WeakMap<ByteSource, Map<number, Promise<readonly Guess[]>>>();

  private constructor(
    private readonly uri: vscode.Uri,
    readonly feed: Feed,
    private readonly memory: vscode.Memento,
    /** Given for one side of a comparison, which may as well be a picture's file. */
    private readonly otherSide?: vscode.Uri,
  ) {}

  static of(uri: vscode.Uri, files: FileAccess, memory: vscode.Memento): Origin {
    return new Origin(uri, addressedFeed(uri, files) ?? fileFeed(uri, files), memory);
  }

  /** For a side of a comparison. Raw pixels that have no layout of their own take the other side's. */
  static beside(
    uri: vscode.Uri,
    other: vscode.Uri,
    files: FileAccess,
    memory: vscode.Memento,
  ): Origin | undefined {
    const feed = addressedFeed(uri, files);
    const hasLayout = [uri, other].some((side) => keptLayoutOf(memory, side.toString()));
    return feed || hasLayout ? new Origin(uri, feed ?? fileFeed(uri, files), memory, other) : undefined;
  }

  async open(onUnlocked: () => void): Promise<ByteSource> {
    this.latest = await this.feed.read(onUnlocked);
    return this.latest.source;
  }

  /** `lifetime` is that of the revision, since whoever asks next shares the answer. */
  guesses(source: ByteSource, count: number, lifetime: Task): Promise<readonly Guess[]> {
    const byCount = this.guessed.get(source) ?? new Map<number, Promise<readonly Guess[]>>();
    const guesses = byCount.get(count) ?? this.snapshot.guess(source, count, lifetime);
    this.guessed.set(source, byCount.set(count, guesses));
    return guesses;
  }

  /** Undefined where the bytes have a header after all. */
  async layoutOf(source: ByteSource, wanted: unknown, lifetime: Task): Promise<RawLayout | undefined> {
    if (this.snapshot.holdsFile || (this.otherSide && (await hasHeader(source)))) return undefined;
    const chosen = this.chosen(wanted);
    if (chosen) return settleLayout(chosen, source.length);
    const likeliest = (await this.guesses(source, CARDS_ON_A_PAGE, lifetime)).at(0);
    return settleLayout(likeliest && 'layout' in likeliest ? likeliest.layout : LAST_RESORT, source.length);
  }

  outline(length: number, wanted: unknown, shown: RawLayout | undefined): OriginOutline {
    const chosen = this.chosen(wanted);
    return {
      notes: this.snapshot.notes,
      hasText: this.feed.showInText !== undefined,
      layout: shown && {
        chosen: { ...(chosen ?? shown), frame: shown.frame },
        isNew: !chosen && !this.kept(),
        fit: fitOf(shown, length),
        formats: FORMAT_CHOICES,
      },
    };
  }

  keep(layout: ChosenLayout | undefined): Thenable<void> {
    return keepLayout(this.memory, { uri: this.uri.toString(), layout });
  }

  private get snapshot(): Snapshot {
    if (!this.latest) throw new Refusal(l10n.t('Nothing has been read yet.'));
    return this.latest;
  }

  private chosen(wanted: unknown): ChosenLayout | undefined {
    return isChosenLayout(wanted) ? wanted : this.kept()?.layout;
  }

  private kept(): KeptLayout | undefined {
    const own = keptLayoutOf(this.memory, this.uri.toString());
    return own ?? (this.otherSide && keptLayoutOf(this.memory, this.otherSide.toString()));
  }
}
