// The encoders as jobs, which a host may run on another thread.
import { encodeBmp } from './bmp/encodeBmp';
import { encodeDisplay } from './display/display';
import { encodePng } from './png';

export const ENCODE_BMP = { name: 'encodeBmp', run: encodeBmp };
export const ENCODE_DISPLAY = { name: 'encodeDisplay', run: encodeDisplay };
export const ENCODE_PNG = { name: 'encodePng', run: encodePng };
