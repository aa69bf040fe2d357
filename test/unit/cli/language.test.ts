import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { assertRefused, CLI, useCli } from './run';

const WORDS = { error: '错误', 'no problems': '没有问题', Offset: '偏移量', Value: '值' };

describe('--lang', () => {
  const { write, path, folder } = useCli();
  /** A copy of the program, beside translations that the test knows. */
  beforeEach(() => {
    cpSync(CLI, path('dist/cli.js'));
    write('l10n/bundle.l10n.zh-cn.json', JSON.stringify(WORDS));
  });
  const run = (...parameters) =>
    spawnSync(process.execPath, ['dist/cli.js', ...parameters], {
      cwd: folder(),
      encoding: 'utf8',
      env: { ...process.env, LANG: 'zh_CN.UTF-8', LANGUAGE: 'zh_CN' },
    });

  it('is English unless it is given, whatever the locale', () => {
    assert.equal(run('check', 'good.bmp').stdout, 'good.bmp: no problems\n');
    assert.equal(run('check', 'good.bmp', '--lang', 'en').stdout, 'good.bmp: no problems\n');
  });

  it('may stand anywhere, in any spelling', () => {
    for (const words of ['--lang zh-cn check good.bmp', 'check good.bmp --lang=zh_CN']) {
      assert.equal(run(...words.split(' ')).stdout, 'good.bmp: 没有问题\n');
    }
  });

  it("reaches the words in a module's tables, and leaves JSON's keys and codes", () => {
    assert.match(run('check', 'empty.bmp', '--lang', 'zh-cn').stdout, / 错误 /);
    const [{ findings }] = JSON.parse(run('check', 'empty.bmp', '--lang', 'zh-cn', '--json').stdout);
    assert.deepEqual([findings[0].code, findings[0].severity], ['empty-file', 'error']);
  });

  it('lines up columns that hold wide characters', () => {
    const { stdout } = run('explain', 'good.bmp', '0', '--lang', 'zh-cn');
    assert.match(stdout, /\n {2}偏移量 {3}0x00.*\n {2}值 {7}0x42.*\n {2}Part of {2}0x00/);
  });

  it('refuses a language that it does not have', () => {
    assertRefused(run('check', 'good.bmp', '--lang', 'fr'), /en, zh-cn, zh-tw/);
  });

  it('says so where the translations are missing', () => {
    const { stdout, stderr } = run('check', 'good.bmp', '--lang', 'zh-tw');
    assert.match(stderr, /messages for zh-tw cannot be read/);
    assert.equal(stdout, 'good.bmp: no problems\n');
  });
});
