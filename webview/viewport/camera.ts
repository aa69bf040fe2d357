// Zoom and pan.
import { computed, signal } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import { clamp, intersect } from '../../src/bmp/base';
import type { Point, Rect, Size } from '../../src/bmp/base';
import type { CameraPosition } from '../../src/protocol';
import { visibleArea } from './framing';
import type { Framing } from './framing';

export interface Scene extends Size {
  /** A pixel's width over its height. */
  readonly aspect: number;
}

const FIT_MARGIN = 12;
const LARGEST_FIT = 96;
const LARGEST_ZOOM = 256;
/** Panning leaves at least this much of the picture in the pane. */
const KEPT_IN_SIGHT = 32;

/** 1, 2, 3, 4, 6, 8, 12 and so on, both ways; not 1.5, which makes pixels uneven. */
const ZOOM_STOPS = Array.from({ length: 40 }, (_, place) => 2 ** (place - 31))
  .flatMap((power) => [power, 1.5 * power])
  .filter((stop) => stop !== 1.5);

const stretchOf = ({ aspect }: Scene): Point => ({ x: Math.max(1, aspect), y: Math.max(1, 1 / aspect) });

/** Device pixels for each pixel of the picture at 100%: a whole number, also at 125% or 150% display scale. */
const unitOf = (ratio: number): number => Math.max(1, Math.floor(ratio));

/** Scaling up by whole device pixels keeps every pixel the same size. */
const wholeScale = (scale: number): number => (scale > 1 ? Math.round(scale) : scale);

/** Below this, rounding a stretched side would spoil the pixels' shape. */
const WHOLE_STRETCH_FROM = 4;

export class Camera {
  /** Undefined fits the picture to the pane. */
  readonly position = signal<CameraPosition>();
  readonly pane = signal({ width: 0, height: 0, ratio: 1 });

  constructor(private readonly scene: ReadonlySignal<Scene | undefined>) {}

  private readonly fitted = computed((): CameraPosition | undefined => {
    const scene = this.scene.value;
    const { width, height, ratio } = this.pane.value;
    if (!scene || Math.min(width, height) <= 2 * FIT_MARGIN) return undefined;
    const stretch = stretchOf(scene);
    const margin = Math.min(FIT_MARGIN, height / 32);
    const exact = Math.min(
      (width - 2 * margin) / (scene.width * stretch.x),
      (height - 2 * margin) / (scene.height * stretch.y),
      LARGEST_FIT,
    );
    const scale = exact * ratio;
    const zoom = (scale >= 1 ? Math.floor(scale) : scale) / unitOf(ratio);
    return { zoom, x: scene.width / 2, y: scene.height / 2 };
  });

  private readonly current = computed(() => this.fitted.value && (this.position.value ?? this.fitted.value));

  readonly zoomText = computed(() => {
    const percent = 100 * this.shownZoom();
    return `${percent >= 10 ? Math.round(percent) : Number(percent.toPrecision(2))}%`;
  });

  readonly framing = computed((): Framing | undefined => {
    const picture = this.scene.value;
    const position = this.current.value;
    if (!picture || !position) return undefined;
    const { ratio } = this.pane.value;
    const width = Math.round(this.pane.value.width * ratio);
    const height = Math.round(this.pane.value.height * ratio);
    const scale = this.scaleAt(position.zoom, picture);
    // The limit also brings back a picture that a rewrite has made smaller.
    const originOf = (room: number, centre: number, size: number): number => {
      const kept = Math.min(size, KEPT_IN_SIGHT * ratio);
      return Math.round(clamp(room / 2 - centre, kept - size, room - kept));
    };
    const origin = {
      x: originOf(width, position.x * scale.x, picture.width * scale.x),
      y: originOf(height, position.y * scale.y, picture.height * scale.y),
    };
    return { width, height, ratio, scale, origin, picture };
  });

  fit(): void {
    this.position.value = undefined;
  }

  /** Keeps the picture still under `about`, a point of the pane; by default its centre. */
  zoomTo(wanted: number, about?: Point): void {
    const { width, height, ratio } = this.pane.value;
    const from = this.shownPosition();
    const scene = this.scene.value;
    if (!from || !scene) return;
    const zoom = clamp(wanted, Math.min(1, this.fitted.value?.zoom ?? 1) / 4, LARGEST_ZOOM);
    const [before, after] = [from.zoom, zoom].map((each) => this.scaleAt(each, scene));
    const shift = (axis: keyof Point, middle: number): number =>
      about ? (about[axis] - middle) * ratio * (1 / before[axis] - 1 / after[axis]) : 0;
    this.position.value = { zoom, x: from.x + shift('x', width / 2), y: from.y + shift('y', height / 2) };
  }

  zoomBy(factor: number, about?: Point): void {
    this.zoomTo((this.current.value?.zoom ?? 1) * factor, about);
  }

  zoomStep(direction: 'in' | 'out', about?: Point): void {
    const zoom = this.shownZoom();
    const stop =
      direction === 'in'
        ? ZOOM_STOPS.find((next) => next > zoom * 1.01)
        : ZOOM_STOPS.findLast((next) => next < zoom / 1.01);
    this.zoomTo(stop ?? zoom, about);
  }

  /** Moves the picture by a distance in the pane. */
  panBy(distance: Point): void {
    const from = this.shownPosition();
    const framing = this.framing.value;
    if (!from || !framing) return;
    const { ratio, scale } = framing;
    this.position.value = {
      zoom: from.zoom,
      x: from.x - (distance.x * ratio) / scale.x,
      y: from.y - (distance.y * ratio) / scale.y,
    };
  }

  /** Pans, unless the whole picture is in sight: a brush of the touchpad should not move that. */
  scrollBy(distance: Point): void {
    const framing = this.framing.value;
    const { width, height } = (framing && visibleArea(framing, 'whole pixels')) ?? {};
    if (width !== framing?.picture.width || height !== framing?.picture.height)
      this.panBy({ x: -distance.x, y: -distance.y });
  }

  /** Pans to an area that is out of sight. */
  reveal(area: Rect): void {
    const framing = this.framing.peek();
    const position = this.position.peek();
    const visible = framing && visibleArea(framing, 'whole pixels');
    if (!position || (visible && intersect(visible, area))) return;
    this.position.value = { zoom: position.zoom, x: area.x + area.width / 2, y: area.y + area.height / 2 };
  }

  /** A position's zoom is continuous, so that the small steps of a pinch add up. */
  private shownZoom(): number {
    const unit = unitOf(this.pane.value.ratio);
    return wholeScale((this.current.value?.zoom ?? 1) * unit) / unit;
  }

  private scaleAt(zoom: number, scene: Scene): Point {
    const scale = wholeScale(zoom * unitOf(this.pane.value.ratio));
    const stretched = (by: number): number =>
      scale >= WHOLE_STRETCH_FROM ? Math.round(scale * by) : scale * by;
    const stretch = stretchOf(scene);
    return { x: stretched(stretch.x), y: stretched(stretch.y) };
  }

  /** The position, less any part of it that the limit on panning has cut off. */
  private shownPosition(): CameraPosition | undefined {
    const position = this.current.value;
    const framing = this.framing.value;
    if (!position || !framing) return undefined;
    const { width, height, origin, scale } = framing;
    const limited = (wanted: number, shown: number, size: number): number =>
      Math.abs(wanted * size - shown) > 1 ? shown / size : wanted;
    return {
      zoom: position.zoom,
      x: limited(position.x, width / 2 - origin.x, scale.x),
      y: limited(position.y, height / 2 - origin.y, scale.y),
    };
  }
}
