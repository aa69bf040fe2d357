import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Size } from '../../src/bmp/base';

/** Reports an element's size at once, and again whenever it changes. */
export function useSize(ref: RefObject<HTMLElement>, onSize: (size: Size) => void): void {
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const report = (): void => onSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(report);
    observer.observe(element);
    // Moving to a screen of another density changes no CSS size.
    window.addEventListener('resize', report);
    report();
    return () => {
      observer.disconnect();
      window.removeEventListener('resize', report);
    };
  }, []);
}
