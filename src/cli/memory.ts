import { setFlagsFromString } from 'node:v8';

/** For a run over many files, where nothing outlives the file that it was made for. */
export function keepMemorySmall(): void {
  // V8 would keep doubling its young generation, and more dead buffers would await each sweep.
  setFlagsFromString('--semi-space-growth-factor=1');
  // The middle compiler, which newer builds of Node use, costs megabytes here and saves little time.
  setFlagsFromString('--no-maglev');
}
