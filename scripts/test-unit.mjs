// Runs every test/unit/**/*.test.ts, or those whose path contains one of the arguments.
import { testFiles } from './testing/files.mjs';
import { runUnitTests } from './testing/unit.mjs';

const files = testFiles('unit', process.argv.slice(2));
if (files.length === 0) console.error('No test file matches.');
process.exitCode = files.length === 0 || (await runUnitTests(files)).failed > 0 ? 1 : 0;
