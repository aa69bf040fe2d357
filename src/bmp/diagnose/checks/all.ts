import type { Check } from '../examination';
import { checkAlphaUsed, checkFourthByte } from './alpha';
import { checkEmbedded, checkHuffman } from './embedded';
import * as fields from './fields';
import { checkCompression, checkDepth, checkSides } from './format';
import { checkIcon } from './icon';
import { checkIndices } from './indices';
import { checkMasks } from './masks';
import { checkProfile } from './profile';
import { checkRle } from './rle';
import { checkRowsPresent, checkStride } from './rows';
import { checkSizes, checkTrailingBytes } from './sizes';
import { checkMasksPresent, checkPalette, checkPaletteFourthBytes, checkPixelOffset } from './tables';
import { checkRgb565, checkWordOrder } from './words';

/** In order: each sees the draft as those before have mended it. */
export const CHECKS: readonly Check[] = [
  fields.checkSignature,
  fields.checkHeaderLength,
  fields.checkReserved,
  fields.checkHeaderReserved,
  fields.checkPlanes,
  fields.checkResolution,
  fields.checkColourSpace,
  fields.checkEndpoints,

  checkSides,
  checkDepth,
  checkCompression,
  checkMasksPresent,
  checkPalette,
  checkPixelOffset,
  checkStride,
  checkRowsPresent,
  checkRle,
  checkEmbedded,
  checkHuffman,
  checkProfile,
  checkSizes,
  checkTrailingBytes,

  checkIndices,
  fields.checkImportantColours,
  checkPaletteFourthBytes,
  checkWordOrder,
  checkMasks,
  checkAlphaUsed,
  checkIcon,

  // These offer a second reading, which later checks would not reach.
  checkFourthByte,
  checkRgb565,
];
