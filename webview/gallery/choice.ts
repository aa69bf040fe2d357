// Whether the gallery is open, and what choosing a picture does.
import { computed, effect, signal } from '@preact/signals';
import type { GalleryCard } from '../../src/rawProtocol';
import { ask } from '../host/link';
import { query } from '../host/query';
import { camera, changeView, outline, showsViewAs, subject } from '../inspector/state';
import { chooseLayout, layoutOutline, origin } from '../layout/layout';

export const showsGallery = signal(false);

/** A PNG or JPEG can be read in one way only. */
export const canGuess = computed(() => Boolean(outline.value?.length) && !outline.value?.isForeign);

export function openGallery(): void {
  showsGallery.value = true;
}

const isNew = computed(() => layoutOutline.value?.isNew === true && outline.value?.length !== 0);
effect(() => {
  if (isNew.value) openGallery();
});

/** An array's likeliest layout comes from its text, and should change when that does. */
const followsText = (): boolean => origin.peek()?.hasText === true;

export function closeGallery(): void {
  showsGallery.value = false;
  if (isNew.peek()) chooseLayout(followsText() ? undefined : layoutOutline.peek()?.chosen);
}

export function setByHand(): void {
  closeGallery();
  showsViewAs.value = true;
}

export function chooseCard({ view }: GalleryCard, rank: number): void {
  showsGallery.value = false;
  if (view.raw) chooseLayout(rank === 0 && followsText() ? undefined : view.raw);
  else changeView({ reading: view.reading, overrides: view.overrides, picture: 0 });
  camera.fit();
}

export const mistake = query(
  (abort) => {
    const about = subject.value;
    return about && Object.keys(about.overrides).length > 0 ? ask('mistake', about, abort) : undefined;
  },
  { keepLast: true },
);
