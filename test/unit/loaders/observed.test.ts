// The rules must predict what each loader's own code was seen to do. docs/loaders.md gives the method.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Judge } from '../../../src/bmp/loaders/judge';
import { findLoader } from '../../../src/bmp/loaders/known';
import { judgeLoaders } from '../../../src/bmp/loaders/verdicts';
import { open, task } from '../../support/core';
import { corpusBytes, corpusPath, describeWithCorpus } from '../../support/corpus';
import { deviceCases } from './deviceCases';

const DEVICE_CASES = new Map(deviceCases());

/** A row has a file's name, and then one outcome for each loader. */
function readTable(path) {
  const [[, ...ids], ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return { ids, rows };
}

const recorded = readTable('test/unit/loaders/recorded.tsv');

const bytesOf = (name) => DEVICE_CASES.get(name) ?? corpusBytes(`../observed/${name}`);

/** `spared` is the number of files that may load although they are said not to. */
function itPredicts({ ids, rows }, spared) {
  const verdicts = [];
  before(async () => {
    const loaders = ids.map(findLoader);
    for (const [name] of rows)
      verdicts.push(await judgeLoaders(await open(bytesOf(name)), task, undefined, loaders));
  });
  ids.forEach((id, column) => {
    it(`hold for ${id} on ${rows.length} files`, () => {
      const files = rows.map(([name, ...seen], row) => ({
        name,
        seen: seen[column],
        ...verdicts[row][column],
      }));
      const loaded = files.filter(({ seen }) => seen === 'loads');
      const missed = files.filter(({ seen, outcome }) => seen !== 'loads' && outcome === 'loads');
      assert.deepEqual(
        missed.map(({ name, seen }) => `${name}: ${seen}`),
        [],
      );
      const alarms = loaded.filter(({ outcome }) => outcome !== 'loads');
      const told = alarms.map(({ name, reasons }) => `${name}: ${reasons[0].message}`);
      assert.ok(alarms.length <= spared(loaded.length), told.join('\n'));
    });
  });
}

const oneIn200 = (loaded) => loaded / 200;

describe('loader rules, on files at the limits of devices,', () => {
  const rows = recorded.rows.filter(([name]) => DEVICE_CASES.has(name));
  it('have a recorded outcome for each file', () => {
    assert.deepEqual(
      rows.map(([name]) => name),
      [...DEVICE_CASES.keys()],
    );
  });
  itPredicts({ ...recorded, rows }, () => 1);
});

describeWithCorpus('loader rules, on the observed files,', () => {
  const observed = readTable(corpusPath('../observed/outcomes.tsv'));
  describe('of the first loaders', () => itPredicts(observed, oneIn200));
  describe('of the later loaders', () =>
    itPredicts({ ...recorded, rows: recorded.rows.filter(([name]) => !DEVICE_CASES.has(name)) }, oneIn200));

  for (const id of ['adafruit-imagereader', 'lvgl']) {
    it(`warn of a crash in ${id} where it crashed`, async () => {
      const column = observed.ids.indexOf(id) + 1;
      const crashed = observed.rows.filter((row) => row[column] === 'crashes');
      assert.ok(crashed.length > 0);
      for (const [name] of crashed) {
        const { reasons } = await new Judge(await open(bytesOf(name)), task).verdictOf(findLoader(id));
        assert.ok(
          reasons.some(({ crashes }) => crashes),
          name,
        );
      }
    });
  }
});
