import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { platform } from '#platform';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { runMessage } from '../../src/extension/panel/runMessage';
import { loadRecord, loadTable } from '../../src/extension/runs/migration';
import { Storage } from '../../src/extension/runs/storage';
import { solve } from '../../src/extension/worker/solve';
import { besideCliqueSample } from '../checkpoint/sampleGraphs';

/** Written by earlier releases, and never to be regenerated. ring.col is a run on `GRAPH` that was cut short. */
const FROZEN = join(__dirname, 'stored');
const GRAPH = 'p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n';

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ariadne-storage-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const frozen = new Storage(platform.files.folder(FROZEN), expect.unreachable);

/** A stored answer with its run's fields beside its own, and the message that the panel gets for it. */
async function frozenRecord(name = 'ring.col', kind = 'solve') {
  const file = await loadRecord(frozen, `file:///graphs/${name}`);
  const answer = file.answers.findLast(({ run }) => run.kind === kind);
  const message = runMessage('key', { run: answer.run, answer, file }, { file: name });
  return { ...answer.run, ...answer, checkpoint: answer.checkpoint?.text, message, file };
}

async function keepGoing({ digest, reading, recording, checkpoint }, text = GRAPH, question = {}) {
  const content = { name: 'ring.col', chunks: [Buffer.from(text)] };
  const latest = {};
  await solve(
    {
      content,
      kind: 'solve',
      reading,
      digest,
      options: { ...question, method: 'exact', threads: 1 },
      earlier: { recording, checkpoint },
    },
    { signal: new AbortController().signal, report: (update) => Object.assign(latest, update) },
  );
  return latest;
}

test('a stored run of the first release is shown, and resumed', async () => {
  const run = await frozenRecord();
  expect(run.message.run.verdict).toBe('Best found: 1. At most 2. Stopped at the time limit');
  const { result, recording } = await keepGoing(run);
  expect([result.status, result.size, result.notes]).toEqual(['optimal', 2, undefined]);
  expect(recording.stages.slice(0, run.recording.stages.length)).toEqual(run.recording.stages);
  expect(recording.seconds).toBeGreaterThan(run.recording.seconds);
});

test('a stored run of version 1 keeps every step and weight of its replay, still marked as one', async () => {
  const { value } = JSON.parse(readFileSync(join(FROZEN, 'a5b88152f21db605536afc390dc8f2c8.json'), 'utf8'));
  const { recording, result, picture } = await frozenRecord('kite.col');
  expect([result, picture, recording.bounds]).toEqual([value.result, value.picture, value.recording.bounds]);
  expect(recording.attempts).toMatchObject([{ end: { retrace: true, k: 4 } }]);
  expect(recording.attempts[0].steps.map(({ mass }) => mass.shares)).toEqual(
    value.recording.frames.map(({ shares }) => shares),
  );
});

test('a stored run of version 2 keeps its reading, its colouring and its attempt', async () => {
  const run = await frozenRecord('scores.csv');
  expect([run.reading, run.colouring.colours]).toEqual([{ minValue: 0.5 }, [3, 2, 1, 2]]);
  const { run: shown, recording } = run.message;
  expect([shown.verdict, shown.clique]).toEqual([expect.stringMatching(/^Maximum clique: 3/), ['a', 'b', 'c']]);
  expect(recording.attempts.map(({ steps }) => steps.filter(({ mass }) => mass).length)).toEqual([40]);
});

test('a stored count and a stored colouring of version 2 are shown whole', async () => {
  const shown = async (kind) => (await frozenRecord('ring.col', kind)).message;
  expect((await shown('count')).run).toMatchObject({ counts: { 1: '5', 2: '5' }, isSettled: true });
  const { run, picture } = await shown('partition');
  expect([run.verdict, run.parts.map(({ size }) => size), picture.colours.toSorted()]).toEqual([
    'Best colouring found: 3 colours. At least 2. Stopped at the time limit',
    [2, 2, 1],
    [1, 1, 2, 2, 3],
  ]);
});

test('a stored file of version 3 has all its answers, and names the release that proved them', async () => {
  const { result, message, file } = await frozenRecord('kite3.col');
  expect(result).toMatchObject({ version: '0.3.0', status: 'optimal', size: 5 });
  expect(message.run.shortfall).toBe("The paper's algorithm found 4; the maximum is 5, proved");
  expect(file.answers.map(({ run }) => run.kind)).toEqual(['solve', 'count', 'partition', 'solve']);
});

test('a stored table of version 3 says what was asked', async () => {
  const { kind, options, rows } = await loadTable(frozen, 'table 3');
  expect([kind, options.complement, rows[0].outcome.parts]).toEqual(['partition', true, 5]);
});

test('an optimum that version 2 kept without its members is still shown', async () => {
  const { run, file } = await frozenRecord('ring.col');
  const proofs = { [JSON.stringify([run.digest, [], false, false, []])]: 2 };
  const { run: shown } = runMessage('key', { run, answer: file.answers.at(-1), file: { proofs } }, { file: '' });
  expect([shown.optimum, shown.shortfall]).toEqual([2, expect.stringMatching(/found 1; the maximum is 2, proved$/)]);
});

test('a proof that a fault of 0.2.0 may have spoilt keeps its set, and Keep Going makes it again', async () => {
  const run = await frozenRecord('misplaced.col');
  const { run: shown } = run.message;
  expect([shown.verdict, shown.clique.length]).toEqual([
    expect.stringMatching(/^Best independent set found: 10\./),
    10,
  ]);
  expect(run.result).toMatchObject({ upperBound: 1037, notes: [expect.stringMatching(/0\.2\.0.*proved again/)] });
  expect(run.recording.bounds.filter(({ upperBound }) => upperBound !== undefined)).toEqual([]);
  const { result } = await keepGoing(run, dimacsOf(besideCliqueSample()), run.options);
  expect([result.status, result.size]).toEqual(['optimal', 10]);
});

test('a stored no that came from rounding becomes the yes that its set shows', async () => {
  expect((await frozenRecord('tenths.col')).result).toMatchObject({ answer: 'yes', clique: ['1', '2'] });
});

test('the other proofs of 0.2.0 stand, also in a table', async () => {
  expect((await frozenRecord('plain.col')).result).toMatchObject({ status: 'optimal', size: 25 });
  const { rows } = await loadTable(frozen, 'table 1');
  expect(rows.map(({ file, outcome }) => [file, outcome.status, outcome.size])).toEqual([
    ['misplaced.col', 'best-found', 10],
    ['plain.col', 'optimal', 25],
    ['gone.col', 'best-found', 10],
  ]);
});

test('a method in a comparison stops at the proved optimum, and records no attempts', async () => {
  const latest = {};
  const content = { name: 'ring.col', chunks: [Buffer.from(GRAPH)] };
  await solve(
    { content, kind: 'solve', reading: {}, options: { method: 'ariadne', timeLimit: 100 }, compared: { optimum: 2 } },
    { signal: new AbortController().signal, report: (update) => Object.assign(latest, update) },
  );
  expect([latest.result.size, latest.result.stoppedBy, latest.recording.attempts]).toEqual([2, 'cancelled', []]);
});

test('a damaged checkpoint starts the search again, and says so', async () => {
  const run = await frozenRecord();
  const { result } = await keepGoing({ ...run, checkpoint: run.checkpoint.slice(0, -9) });
  expect(result).toMatchObject({ size: 2, notes: [expect.stringMatching(/started again: the checkpoint is damaged/)] });
});

test('a run is not continued on other bytes', async () => {
  await expect(keepGoing(await frozenRecord(), `${GRAPH}e 1 3\n`)).rejects.toThrow('has changed since it was solved');
});

test('the last value wins, and a damaged or later file counts as absent', async () => {
  const folder = temporaryFolder();
  const storage = new Storage(platform.files.folder(folder), expect.unreachable);
  for (const value of [1, 2, 3]) storage.save('key', value);
  expect((await storage.load('key')).value).toBe(3);
  const file = join(folder, readdirSync(folder)[0]);
  const text = readFileSync(file, 'utf8');
  for (const spoiled of [text.replace('"version":3', '"version":4'), text.slice(0, -1)]) {
    writeFileSync(file, spoiled);
    expect(await storage.load('key')).toBeUndefined();
  }
});

test('a hundred results are kept, and they do not push out a costly one', async () => {
  const folder = temporaryFolder();
  const storage = new Storage(platform.files.folder(folder), expect.unreachable);
  storage.save('costly', 'cheap at first');
  await storage.flush();
  storage.save('costly', 57, true);
  for (let i = 0; i < 103; i++) storage.save(`${i}`, i);
  const values = await Promise.all(['102', 'costly'].map(async (key) => (await storage.load(key)).value));
  expect([values, readdirSync(folder).length]).toEqual([[102, 57], 101]);
});

test('a folder that cannot be written is reported once', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  const onFault = vi.fn();
  const storage = new Storage(platform.files.folder(file), onFault);
  for (const key of 'ab') storage.save(key, 1);
  await storage.flush();
  expect(onFault).toHaveBeenCalledOnce();
});
