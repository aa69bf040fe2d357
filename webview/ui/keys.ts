import type { Point } from '../../src/bmp/base';

export const ARROWS: Readonly<Partial<Record<string, Point>>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Keeps a key from the browser, and from VS Code's own bindings. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export const hasCommandKey = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

export const isTyping = ({ target }: KeyboardEvent): boolean =>
  target instanceof HTMLInputElement || target instanceof HTMLSelectElement;

/** A shortcut's key in lower case. On a keyboard without Latin letters, the key's place decides, as in VS Code. */
export const shortcutKey = ({ key, code }: KeyboardEvent): string =>
  (/^\P{ASCII}$/u.test(key) ? code.replace('Key', '') : key).toLowerCase();
