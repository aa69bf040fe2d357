import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { buildBmp } from '../../support/build';
import { describeIf, isWindows } from '../../support/platform';
import { assertRefused, CLI, FILES, useCli } from './run';

describe('-', () => {
  const { run, runWith, read, write, path, newFiles } = useCli();
  const piping = (input, ...parameters) => runWith({ input, encoding: 'buffer' }, ...parameters);

  it('is standard input to each command', () => {
    const reading = (...parameters) => runWith({ input: FILES['unpadded.bmp'] }, ...parameters);
    assert.match(reading('check', '-').stdout, /^standard input: 1 error/);
    assert.equal(JSON.parse(reading('info', '-', '--json').stdout).file, '-');
    assert.match(reading('explain', '-', '10').stdout, /^bfOffBits/);
    assert.equal(reading('diff', 'unpadded.bmp', '-').status, 0);
  });

  it('is standard output, with the report kept out of it', () => {
    const repaired = piping(FILES['unpadded.bmp'], 'repair', '-', '-');
    assert.deepEqual(new Uint8Array(repaired.stdout), FILES['good.bmp']);
    assert.match(String(repaired.stderr), /^Wrote standard output: 454 bytes/);
    const png = piping(FILES['good.bmp'], 'convert', '-', '-', '--to', 'png').stdout;
    assert.equal(png.toString('latin1', 1, 4), 'PNG');
    assert.deepEqual(new Uint8Array(piping(png, 'convert', '-', '-').stdout), FILES['good.bmp']);
    assert.match(run('convert', 'good.bmp', '-', '--to', 'h').stdout, /good_image\[260\]/);
    assert.deepEqual(newFiles(), []);
  });

  it('carries more than one piece each way, line ends and all', () => {
    const data = Uint8Array.from({ length: 3 * 2 ** 20 }, (_, at) => at % 251);
    const big = buildBmp({ width: 1024, height: 1024, bits: 24, data });
    write('big.bmp', big);
    assert.ok(piping(undefined, 'repair', 'big.bmp', '-').stdout.equals(big));
    assert.equal(piping(big, 'diff', 'big.bmp', '-').status, 0);
  });

  it('never replaces the file that is redirected in', () => {
    const input = openSync(path('unpadded.bmp'));
    const result = runWith({ stdio: [input, 'pipe', 'pipe'] }, 'repair', '-', 'unpadded.bmp', '--force');
    closeSync(input);
    assertRefused(result, /This is the input/);
    assert.deepEqual(read('unpadded.bmp'), FILES['unpadded.bmp']);
  });
});

describeIf(!isWindows)('on a terminal', () => {
  const { folder } = useCli();
  /** Node cannot make a pseudo-terminal, and Python can. */
  const ON_TERMINAL = `
import os, subprocess, sys
ours, theirs = os.openpty()
child = subprocess.Popen(sys.argv[1:], stdin=theirs, stdout=theirs, stderr=theirs)
os.close(theirs)
try:
    while text := os.read(ours, 4096): os.write(1, text)
except OSError: pass
sys.exit(child.wait())`;
  const onTerminal = (...parameters) =>
    spawnSync('python3', ['-c', ON_TERMINAL, process.execPath, CLI, ...parameters], {
      cwd: folder(),
      encoding: 'utf8',
      env: { ...process.env, TERM: 'xterm', NO_COLOR: '1' },
    });

  it('binary output is refused, and C source is not', () => {
    for (const command of ['convert', 'repair']) {
      const { status, stdout } = onTerminal(command, 'good.bmp', '-');
      assert.match(stdout, /^bmp-inspector: Binary output would garble the terminal/);
      assert.equal(status, 2);
    }
    assert.match(onTerminal('convert', 'good.bmp', '-', '--to', 'h').stdout, /good_image/);
  });

  it('nobody is left to type a bitmap in', () => {
    assert.match(onTerminal('info', '-').stdout, /standard input: It is a terminal/);
  });

  it('a progress line comes and goes', () => {
    const { stdout } = onTerminal('check', 'good.bmp', 'v4.bmp');
    assert.match(stdout, /File 1 of 2…[^]*File 2 of 2…/);
    const shown = stdout.split('\r\n').map((line) => line.split('\r\x1b[K').at(-1));
    assert.deepEqual(shown, [
      'good.bmp: no problems',
      'v4.bmp: no problems',
      '',
      'Checked 2 files: 2 with no problems.',
      '',
    ]);
  });
});
