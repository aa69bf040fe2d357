// "Which one looks right?": the likeliest ways to read pixels that have no header, or a header that misleads.
export { guessBitmap } from './bitmap/guessBitmap';
export type { WritersMistake } from './bitmap/mistakes';
export { guessArray, guessFile } from './guessFile';
export { GALLERY_SIZE } from './model';
export type { BitmapGuess, Guess, RawGuess, RawHints } from './model';
export { guessRaw } from './raw/guessRaw';
