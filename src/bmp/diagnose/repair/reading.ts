import type { ByteSource } from '../../base';

/** One way to understand a file, as a complete and valid bitmap. */
export interface Reading {
  /** A few words. */
  readonly label: string;
  /** Reads from the original on demand, so that must stay open. */
  readonly source: ByteSource;
  readonly changes: readonly string[];
  /** What is lost for good. */
  readonly losses: readonly string[];
  /** Whether the picture differs from the one shown as written, or none is shown as written. */
  readonly altersPicture: boolean;
}
