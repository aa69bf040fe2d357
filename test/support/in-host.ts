// Runs mocha inside an extension host, whose console nobody sees, and hands the results out as data.
import * as vscode from 'vscode';

export interface Result {
  title: string;
  state: 'passed' | 'failed' | 'skipped';
  error?: string;
}

const TIMEOUT = 60_000;

/** `loadTests` evaluates the test files, which need mocha's globals in place first. */
export function runMocha(mocha: Mocha, loadTests: () => void, grep?: string): Promise<Result[]> {
  const results: Result[] = [];
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  loadTests();
  if (grep) mocha.grep(grep);
  mocha.timeout(TIMEOUT).reporter(class {} as unknown as Mocha.ReporterConstructor);
  return new Promise((resolve) => {
    mocha
      .run(() => resolve(results))
      .on('pass', (test) => results.push({ title: test.fullTitle(), state: 'passed' }))
      .on('pending', (test) => results.push({ title: test.fullTitle(), state: 'skipped' }))
      .on('fail', (test, error: Error) => {
        results.push({ title: test.fullTitle(), state: 'failed', error: error.stack ?? String(error) });
      });
  });
}

/** The `activate` function of the extension that carries the tests into code-server. */
export function testCommand(run: (grep?: string) => Promise<Result[]>): () => void {
  return () => {
    vscode.commands.registerCommand('bmpInspectorTests.run', run);
  };
}
