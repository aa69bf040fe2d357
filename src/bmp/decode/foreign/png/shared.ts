// The parts of PNG that its writer shares with its reader.
export { chunkBytes, PNG_SIGNATURE } from './chunks';
export { FILTER, paeth } from './filters';
export { COLOUR_TYPE, IHDR, PHYS, UNIT_METRE } from './header';
