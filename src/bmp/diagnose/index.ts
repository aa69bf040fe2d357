// Why a file is broken, and what was meant: findings, readings and repairs.
// A repaired file is one more byte source, made as it is read.
export type { FindingCode, Severity } from './codes';
export { diagnose } from './diagnose';
export type { Diagnosis } from './diagnose';
export type { Finding } from './finding';
export type { Reading } from './repair/reading';
export { repairWithOverrides } from './repairWithOverrides';
export * from './guess';
