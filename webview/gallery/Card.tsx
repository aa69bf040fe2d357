import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GalleryCard } from '../../src/rawProtocol';
import { settings } from '../host/link';

export function Card({ card, onChoose }: { card: GalleryCard; onChoose: () => void }): JSX.Element {
  const { width, height, rgba } = card.thumbnail;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
    // Enlarged pixels stay square, and shrunken ones blend.
    const isEnlarged = context.canvas.clientWidth * devicePixelRatio > width;
    context.canvas.style.imageRendering = isEnlarged ? 'pixelated' : 'auto';
  }, [card]);
  return (
    <button class="gallery-card" title={card.label} onClick={onChoose}>
      <span class="gallery-picture">
        <canvas
          class="backing"
          data-background={settings.value.background}
          ref={canvas}
          width={width}
          height={height}
          style={{ '--ratio': width / height }}
        />
      </span>
      <span class="gallery-caption">{card.label}</span>
    </button>
  );
}
