const FOCUS_TRIES = 20;
const FOCUS_WAIT_MS = 50;

export async function copyPng(png: Uint8Array): Promise<void> {
  // The clipboard serves only a focused page, and focus is still on its way back from the menu.
  for (let tries = 0; tries < FOCUS_TRIES && !document.hasFocus(); tries++) {
    window.focus();
    await new Promise((resolve) => setTimeout(resolve, FOCUS_WAIT_MS));
  }
  const blob = new Blob([png as Uint8Array<ArrayBuffer>], { type: 'image/png' });
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
}
