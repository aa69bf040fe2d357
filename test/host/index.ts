// Runs test/host/*.test.ts in the Node extension host.
import Mocha from 'mocha';
import { runMocha, testCommand } from '../support/in-host';

/** The exports of the test bundle: `activate` for code-server, `run` for @vscode/test-electron. */
export function createRunner(loadTests: () => void) {
  return {
    activate: testCommand((grep) => runMocha(new Mocha(), loadTests, grep)),

    async run(): Promise<void> {
      const results = await runMocha(new Mocha(), loadTests);
      for (const { state, title, error } of results) console.log(`${state}: ${title}`, error ?? '');
      const failed = results.filter(({ state }) => state === 'failed').length;
      if (failed > 0) throw new Error(`${failed} of ${results.length} host tests failed.`);
    },
  };
}
