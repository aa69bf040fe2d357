/** On macOS, Ctrl+click opens the context menu, and its button is never reported as released. */
export const isDragButton = ({ button, ctrlKey }: PointerEvent): boolean => button === 0 && !ctrlKey;
