import { blueOf, greenOf, printable, redOf } from '../base';

/** The text of a .gpl file. */
export function gimpPalette(colours: Uint32Array, name: string): string {
  const entries = Array.from(colours, (colour, index) => {
    const levels = [redOf(colour), greenOf(colour), blueOf(colour)].map((level) => String(level).padStart(3));
    return `${levels.join(' ')}\tIndex ${index}`;
  });
  return ['GIMP Palette', `Name: ${printable(name)}`, 'Columns: 16', '#', ...entries, ''].join('\n');
}
