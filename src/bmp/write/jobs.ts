// Encoding as a job, which a host may run on another thread.
import { encodeBmp } from './bmp/encodeBmp';

export const ENCODE_BMP = { name: 'encodeBmp', run: encodeBmp };
