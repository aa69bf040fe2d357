// The user's choices, and the outline of the file that they lead to.
import { computed, effect, signal } from '@preact/signals';
import type { View } from '../../src/protocol';
import { ask, editorApi, fileChanges, settings, trouble } from '../host/link';
import { query } from '../host/query';
import { Camera } from '../viewport/camera';
import type { PaintState } from '../viewport/tileSheet';
import { arrangement } from './arrangement';
import { saved } from './saved';
import type { SavedState } from './savedState';

export const view = signal(saved.view);
export const anchor = signal(saved.anchor);
export const channel = signal(saved.channel);
export const appliesProfile = signal(saved.profile);
export const trueAspect = signal(saved.trueAspect);
export const firstByte = signal(saved.firstByte);
export const showsViewAs = signal(false);
const gridChoice = signal(saved.grid);

export const showsGrid = computed(() => gridChoice.value ?? settings.value.pixelGrid);
export const toggleGrid = (): void => {
  gridChoice.value = !showsGrid.value;
};
export const changeView = (change: Partial<View>): void => {
  view.value = { ...view.peek(), ...change };
};

export const outline = query(
  (abort) => {
    trouble.value = undefined;
    return fileChanges.value >= 0 ? ask('outline', view.value, abort) : undefined;
  },
  { keepLast: true },
);
export const subject = computed(() => outline.value?.subject);
export const picture = computed(() => outline.value?.picture);
export const isOverridden = computed(() => Object.keys(view.value.overrides).length > 0);

/** The subject, where it has a picture to ask about. */
export const pictureSubject = computed(() => picture.value && subject.value);

export const camera = new Camera(
  computed(
    () => picture.value && { ...picture.value, aspect: (trueAspect.value ? picture.value.aspect : 1) ?? 1 },
  ),
);
camera.position.value = saved.camera;

/** The picture pane's last word, and the subject that it was about. */
export const lastPaint = signal<{ readonly state: PaintState; readonly subject: unknown }>();

export const paintState = computed((): PaintState => {
  const message = outline.value?.failure;
  if (message !== undefined) return { stage: 'failed', message };
  const paint = lastPaint.value;
  return paint && paint.subject === subject.value ? paint.state : { stage: 'loading' };
});

effect(() => {
  const state: SavedState = {
    version: 2,
    view: view.value,
    camera: camera.position.value,
    anchor: anchor.value,
    channel: channel.value,
    grid: gridChoice.value,
    profile: appliesProfile.value,
    trueAspect: trueAspect.value,
    firstByte: firstByte.value,
    arrangement: arrangement.value,
  };
  editorApi.setState(state);
});
