import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Size } from '../../src/bmp/geometry';

/** Reports an element's size at once, and again whenever it changes. */
export function useSize(ref: RefObject<HTMLElement>, onSize: (size: Size) => void): void {
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const report = (): void => onSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(report);
    observer.observe(element);
    report();
    return () => observer.disconnect();
  }, []);
}
