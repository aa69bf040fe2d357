import type * as PngLibrary from '../../libraries/png';

/** Reading and writing share one copy of the library, which loads on first use. */
export const loadPngLibrary = (): Promise<typeof PngLibrary> => import('../../libraries/png');
