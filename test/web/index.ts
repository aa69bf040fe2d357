// Runs test/web/*.test.ts in the web worker extension host, where there are no Node modules.
import { runMocha, testCommand } from '../support/in-host';
import 'mocha/mocha.js';

/** The exports of the test bundle. Mocha's browser build makes one global instance. */
export function createRunner(loadTests: () => void) {
  return { activate: testCommand((grep) => runMocha(mocha.setup('bdd') as Mocha, loadTests, grep)) };
}
