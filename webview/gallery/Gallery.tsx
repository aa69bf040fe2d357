// "Which one looks right?": the likeliest pictures, for the eye to choose from.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Size } from '../../src/bmp/base';
import { CARDS_ON_A_PAGE } from '../../src/rawProtocol';
import type { GalleryCard } from '../../src/rawProtocol';
import { ask, failureOf, fileChanges } from '../host/link';
import { outline } from '../inspector/state';
import { origin } from '../layout/layout';
import { Tool } from '../ui/controls';
import { ARROWS, consume } from '../ui/keys';
import { Card } from './Card';
import { chooseCard, closeGallery, setByHand, showsGallery } from './choice';
import './gallery.css';

interface GalleryPage {
  readonly number: number;
  readonly cards: readonly GalleryCard[];
  readonly failure?: string;
}

/** No card is larger than this, in the screen's pixels, whether the grid is 4 by 2 or 2 by 4. */
function cardBox(): Size {
  const [columns, rows] = innerWidth > innerHeight ? [4, 2] : [2, 4];
  const share = (length: number, parts: number): number =>
    Math.max(64, Math.round((length * devicePixelRatio) / parts));
  return { width: share(innerWidth, columns), height: share(innerHeight, rows) };
}

function usePage(number: number): GalleryPage | undefined {
  const [page, setPage] = useState<GalleryPage>();
  useLayoutEffect(() => {
    const controller = new AbortController();
    const show = (shown: Omit<GalleryPage, 'number'>): void => {
      if (!controller.signal.aborted) setPage({ ...shown, number });
    };
    ask('galleryPage', { page: number, box: cardBox() }, controller.signal).then(
      (cards) => show({ cards }),
      (error: unknown) => {
        const failure = failureOf(error);
        if (failure !== undefined) show({ cards: [], failure });
      },
    );
    return () => controller.abort();
  }, [number, fileChanges.value]);
  return page?.number === number ? page : undefined;
}

function moveFocus(event: KeyboardEvent, grid: HTMLElement): void {
  const arrow = ARROWS[event.key];
  if (!arrow) return;
  consume(event);
  const cards = [...grid.querySelectorAll('button')];
  const columns = getComputedStyle(grid).gridTemplateColumns.split(' ').length;
  const next = cards.findIndex((card) => card === document.activeElement) + arrow.x + arrow.y * columns;
  if (next >= 0) cards.at(next)?.focus();
}

function openAsRaw(): void {
  closeGallery();
  void ask('openAsRaw', null);
}

function emptyText(page: GalleryPage | undefined): string {
  if (!page) return l10n.t('Looking for pictures…');
  return page.failure ?? l10n.t('No other picture is likely.');
}

function OpenGallery(): JSX.Element {
  const [number, setNumber] = useState(0);
  const page = usePage(number);
  const cards = page?.cards ?? [];
  const section = useRef<HTMLElement>(null);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const grid = section.current?.querySelector<HTMLElement>('.gallery-cards');
      if (event.key === 'Escape') closeGallery();
      else if (grid) moveFocus(event, grid);
    };
    document.addEventListener('keydown', onKey, true);
    return () => document.removeEventListener('keydown', onKey, true);
  }, []);
  useEffect(() => {
    if (document.hasFocus()) section.current?.querySelector<HTMLElement>('.gallery-card')?.focus();
  }, [page?.number]);

  const title = l10n.t('Which one looks right?');
  return (
    <section class="gallery" aria-label={title} aria-busy={!page} ref={section}>
      <div class="toolbar">
        <h2>{title}</h2>
        <span class="quiet gallery-hint">{l10n.t('The likeliest comes first.')}</span>
        {number > 0 && (
          <Tool title={l10n.t('Show the likelier pictures again')} onClick={() => setNumber(number - 1)}>
            {l10n.t('Back')}
          </Tool>
        )}
        {cards.length === CARDS_ON_A_PAGE && (
          <Tool title={l10n.t('Show less likely pictures')} onClick={() => setNumber(number + 1)}>
            {l10n.t('More')}
          </Tool>
        )}
        {outline.value?.layout && (
          <Tool title={l10n.t('Give the format and the size yourself')} onClick={setByHand}>
            {l10n.t('Set by Hand')}
          </Tool>
        )}
        {!origin.value && (
          <Tool title={l10n.t('Take the whole file as pixels that have no header')} onClick={openAsRaw}>
            {l10n.t('Open as Raw Pixels')}
          </Tool>
        )}
        <Tool title={l10n.t('Close the gallery')} icon="close" onClick={closeGallery} />
      </div>
      {cards.length === 0 ? (
        <p class="gallery-message quiet" role="status">
          {emptyText(page)}
        </p>
      ) : (
        <div class="gallery-cards">
          {cards.map((card, place) => (
            <Card
              key={place}
              card={card}
              onChoose={() => chooseCard(card, number * CARDS_ON_A_PAGE + place)}
            />
          ))}
        </div>
      )}
    </section>
  );
}

export const Gallery = (): JSX.Element | null => (showsGallery.value ? <OpenGallery /> : null);
