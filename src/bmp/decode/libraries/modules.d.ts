declare module '*.wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

// Its own declaration lists the module's exports, not its bytes.
declare module '@jsquash/png/codec/pkg/squoosh_png_bg.wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

declare module 'lcms-wasm' {
  export interface LittleCms {
    readonly HEAPU8: Uint8Array;
    _malloc(bytes: number): number;
    _cmsOpenProfileFromMem(address: number, length: number): number;
    _cmsCreate_sRGBProfile(): number;
    _cmsCreateTransform(
      from: number,
      fromType: number,
      to: number,
      toType: number,
      intent: number,
      flags: number,
    ): number;
    _cmsDoTransform(transform: number, from: number, to: number, pixels: number): void;
  }
  export const TYPE_RGBA_8: number;
  export function instantiate(options: {
    wasmBinary: Uint8Array;
    locateFile(name: string): string;
    printErr(line: string): void;
  }): Promise<LittleCms>;
}

declare module '@jsquash/jpeg/codec/dec/mozjpeg_dec.js' {
  export default function createDecoder(options: {
    wasmBinary: Uint8Array;
    locateFile(name: string): string;
    printErr(line: string): void;
  }): Promise<{
    decode(file: Uint8Array, turnAsExifSays: boolean): { data: Uint8ClampedArray } | null;
  }>;
}
