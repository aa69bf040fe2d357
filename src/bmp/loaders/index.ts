// What each device's loader will do with a file, and the nearest format that it takes.
// A loader is data: two lists of rules.
export { findLoader, LOADERS } from './known';
export type { Loader, LoaderOutcome, LoaderVerdict } from './loader';
export { encodeForLoader, loaderWriter } from './nearestFormat';
export { judgeLoader, judgeLoaders, loaderFindings } from './verdicts';
