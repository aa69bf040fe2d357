declare module '*.wasm' {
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

declare module 'pngjs/browser' {
  export interface BufferClass {
    new (length: number): Uint8Array;
    from(buffer: ArrayBufferLike, offset: number, length: number): Uint8Array;
  }
  export class PNG {
    static readonly sync: {
      read(file: Uint8Array, options: { checkCRC: boolean; skipRescale: boolean }): { data: Uint8Array };
      write(
        picture: { width: number; height: number; data: Uint8Array },
        options: Record<
          'inputColorType' | 'colorType' | 'filterType' | 'deflateLevel' | 'deflateStrategy',
          number
        >,
      ): Uint8Array;
    };
    constructor(size: { width: number; height: number });
    readonly data: Uint8Array;
  }
}
