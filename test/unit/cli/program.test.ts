import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { version } from '../../../package.json';
import { ascii, buildBmp } from '../../support/build';
import { isWine, itIf } from '../../support/platform';
import { CLI, useCli } from './run';

describe('the program', () => {
  const { run, read, write, folder } = useCli();

  it('has a version, and help with examples for each command', () => {
    assert.equal(run('--version').stdout, `${version}\n`);
    for (const command of ['info', 'explain', 'check', 'repair', 'convert', 'guess', 'diff']) {
      const { status, stdout } = run(command, '--help');
      assert.equal(status, 0);
      assert.ok(stdout.includes(`Examples:\n  bmp-inspector ${command} `));
    }
  });

  it('exits with 2 where it is used wrongly or a file is absent', () => {
    for (const parameters of [
      [],
      ['frobnicate'],
      ['check'],
      ['info', 'good.bmp', '--nope'],
      ['info', 'absent.bmp'],
    ]) {
      const { status, stdout, stderr } = run(...parameters);
      assert.deepEqual([status, stdout], [2, '']);
      assert.doesNotMatch(stderr, /^$|unexpectedly/);
    }
  });

  it('prints no colour to a pipe, and no control character from a name or a profile', () => {
    const name = 'a\x1b[2J\x9b\x7f\u202e.bmp';
    const profile = ascii('\x1b]0;title\x07\0');
    write(
      'linked.bmp',
      buildBmp({
        width: 1,
        height: 1,
        bits: 24,
        headerSize: 124,
        colourSpace: 'KNIL',
        profile,
        data: [0, 0, 0, 0],
      }),
    );
    const runs = [
      run('info', 'linked.bmp'),
      run('info', name),
      run(name),
      run('check', name),
      run('check', name, '--json'),
    ];
    for (const { stdout, stderr } of runs)
      assert.doesNotMatch((stdout + stderr).replaceAll('\n', ''), /[\p{Cc}\p{Bidi_Control}]/u);
    assert.equal(JSON.parse(runs.at(-1).stdout)[0].file, name);
  });

  const MANY = Array(600).fill('empty.bmp');

  it('prints all of an output that is larger than a pipe holds', () => {
    assert.equal(JSON.parse(run('check', '--json', ...MANY).stdout).length, MANY.length);
  });

  it('is quiet when the pipe closes, and keeps its exit status', async () => {
    const child = spawn(process.execPath, [CLI, 'check', ...MANY], { cwd: folder() });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    assert.deepEqual([stderr, status], ['', 1]);
  });

  itIf(!isWine)('works outside the checkout when it is installed from its tarball', () => {
    const shell = (command, cwd = folder()) => execSync(command, { cwd, stdio: 'pipe' });
    shell(`npm pack --pack-destination "${folder()}"`, process.cwd());
    write('package.json', '{}');
    shell(`npm install --offline --no-audit --no-fund ./bmp-inspector-${version}.tgz`);
    const program = join('node_modules', '.bin', 'bmp-inspector');
    // These need three of the libraries that are loaded on demand.
    shell(`${program} convert good.bmp a.png`);
    shell(`${program} convert "*.png" a.bmp --format indexed4`);
    assert.equal(read('a.bmp')[28], 4);
    for (const language of ['zh-cn', 'zh-tw']) {
      assert.match(String(shell(`${program} check good.bmp --lang ${language}`)), /\p{Script=Han}/u);
    }
    assert.ok(!readdirSync(join(folder(), 'node_modules', 'bmp-inspector')).includes('src'));
  });
});
