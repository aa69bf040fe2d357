// The parts of PNG that its writer shares with its reader.
export type { PngPlan } from '../../libraries/png';
export { chunksIn, pngOf } from './chunks';
export type { NewChunk } from './chunks';
export { COLOUR_TYPE, IHDR, PHYS, UNIT_METRE } from './header';
export { loadPngLibrary } from './loadLibrary';
