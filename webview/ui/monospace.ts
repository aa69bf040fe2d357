// Bytes and bit diagrams line up only in a monospaced font, and the editor's font need not be one.

function isProportional(family: string): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return false;
  context.font = `12px ${family}`;
  return Math.abs(context.measureText('M').width - context.measureText('i').width) > 0.1;
}

/** Puts the system's monospaced font in place of a proportional editor font, now and when it changes. */
export function keepFontMonospaced(): void {
  const root = document.documentElement;
  const check = (): void => {
    const family = root.style.getPropertyValue('--vscode-editor-font-family');
    root.classList.toggle('proportional-editor-font', family !== '' && isProportional(family));
  };
  new MutationObserver(check).observe(root, { attributeFilter: ['style'] });
  check();
}
