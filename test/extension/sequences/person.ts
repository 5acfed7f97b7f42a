// A person who works on one table of scores in no particular order, and checks all that is shown after every step.
// The checks rest on a graph and an optimum that are worked out here, without the product's readers or solvers.
import assert from 'node:assert/strict';
import { start } from '../../../src/extension/commands/start';
import { Inspector } from '../../../src/extension/inspector';
import { RunContent } from '../../../src/extension/panel/runContent';
import { FileStateRegistry } from '../../../src/extension/runs/registry';
import { RenameLog } from '../../../src/extension/runs/renames';
import { StaleWatcher } from '../../../src/extension/runs/staleWatcher';
import { Storage } from '../../../src/extension/runs/storage';
import type { Dice } from '../../solve/crossed/dice';
import { edits, files, memento, memoryFolder, outbox, renames, vscode } from './editor';

const NAMES = Array.from({ length: 22 }, (_, v) => `v${v}`);
const THRESHOLDS = [0.3, 0.5];
const METHODS = ['auto', 'auto', 'exact', 'local', 'paper', 'hedge', 'ariadne'];
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export class Person {
  readonly log = [];
  /** How many answers have been checked while current, and how many of them were better than their latest run. */
  readonly seen = { answers: 0, shortfalls: 0, exports: 0 };
  private readonly folder = memoryFolder();
  private readonly readings = memento();
  private readonly weights;
  /** The versions of the table. The first two differ only in how they are written. */
  private readonly versions;
  private version = 0;
  private uri = vscode.Uri.parse('memory:/scores.csv');
  private weightsUri = vscode.Uri.parse('memory:/worth.csv');
  private services;
  /** The best that has been shown for each graph and question. */
  private readonly bests = new Map();

  constructor(private readonly dice: Dice) {
    const scores = () => NAMES.flatMap((u, i) => NAMES.slice(0, i).map((v) => [u, v, dice.between(0, 99) / 100]));
    const first = scores();
    this.versions = [first, first, scores()];
    this.weights = Object.fromEntries(NAMES.map((name) => [name, dice.between(1, 9)]));
    files.clear();
    files.set(this.weightsUri.path, `name,worth\n${Object.entries(this.weights).join('\n')}\nextra,1\n`);
    this.write();
    this.openWindow();
  }

  async step() {
    const steps = [
      'ask',
      'ask',
      'ask',
      'change',
      'runAgain',
      'runAgain',
      'keepGoing',
      'compare',
      'threshold',
      'mistype',
    ];
    const name = this.dice.oneOf([...steps, 'edit', 'rename', 'reload', 'showOther']);
    this.log.push(name);
    const file = await this.services.fileStates.recall(this.uri);
    const inquiry = file?.inquiries.length
      ? this.dice.oneOf([file.find('solve') ?? [], file.inquiries].flat())
      : undefined;
    const work = inquiry ? this[name](inquiry, file) : this.ask();
    // Half of all work is interrupted: by Stop, by closing its panel, or by whatever comes next.
    const fate = this.dice.oneOf(['awaited', 'awaited', 'stopped', 'left']);
    const failure = Promise.resolve(work).catch((error) => assert.equal(error.name, 'InputError', error));
    await Promise.race([failure, pause(fate === 'awaited' ? 60 : this.dice.between(0, 8))]);
    if (['rename', 'reload'].includes(name)) await failure;
    await this.check();
    if (fate === 'left') return;
    // The step may not have come as far as its run yet, so Stop is pressed until it has ended.
    for (let hasEnded = false; !hasEnded; ) {
      hasEnded = await Promise.race([failure.then(() => true), pause(1).then(() => false)]);
      for (const each of this.services.fileStates.inquiries) await each.finish();
    }
    await this.check(true);
  }

  async closeWindow() {
    await this.services.fileStates.close();
    this.services.staleWatcher.dispose();
    this.services.inspector.dispose();
  }

  async ask() {
    const { dice } = this;
    const kind = dice.oneOf(['solve', 'solve', 'solve', 'count', 'partition']);
    const form = dice.oneOf([{}, {}, { all: true, method: 'auto' }, { atLeast: dice.oneOf([5, 8, 30]) }]);
    const options = {
      minValue: dice.oneOf(THRESHOLDS),
      complement: dice.chance(0.25),
      containing: dice.chance(0.2) ? 'v3' : undefined,
      seed: dice.seed(),
      ...(kind === 'solve' && { method: dice.oneOf(METHODS), ...form }),
      ...(kind === 'solve' && dice.chance(0.25) && { weights: `${this.weightsUri}`, method: 'auto' }),
    };
    this.log.push(JSON.stringify([kind, options]));
    await (await start(this.services, this.uri, kind, options)).ending;
  }

  change(inquiry) {
    const { complement, weighted, all } = inquiry.run.options;
    const changes = [{ complement: !complement }, { containing: null }, { all: !all }, { atLeast: 6 }];
    // Taking weights on would ask where they are, unless that is known.
    if (weighted || inquiry.file.reading.weights) changes.push({ weighted: !weighted });
    return this.act(inquiry, { type: 'ask', change: inquiry.kind === 'solve' ? this.dice.oneOf(changes) : changes[0] });
  }

  runAgain(inquiry) {
    return this.act(inquiry, { type: 'runAgain', method: this.dice.oneOf(METHODS) });
  }

  keepGoing(inquiry) {
    return this.act(inquiry, { type: 'keepGoing' });
  }

  compare(inquiry) {
    const canCompare = inquiry.kind === 'solve' && inquiry.answer && !inquiry.isBusy && !inquiry.isStale;
    return (
      canCompare && this.act(inquiry, { type: 'compare', methods: ['paper', this.dice.oneOf(['local', 'exact'])] })
    );
  }

  threshold(inquiry) {
    const message = { type: 'setThreshold', rule: { bound: 'minValue' }, value: this.dice.oneOf(THRESHOLDS) };
    return inquiry.kind === 'solve' && this.act(inquiry, message);
  }

  async mistype(inquiry) {
    await inquiry.finish();
    await this.services.staleWatcher.check(inquiry);
    const before = !inquiry.isStale && inquiry.answer && this.view(inquiry).question;
    const ending = await inquiry.ask({ ...inquiry.run.options, containing: 'v33' }, inquiry.run.reading);
    if (!before || !/no vertex/.test(ending.failure?.cause) || inquiry.isBusy) return;
    assert.deepEqual([this.view(inquiry).question, inquiry.refusal], [before, ending.failure]);
  }

  /** Going back to an earlier version is an undo. */
  edit() {
    this.version = this.dice.between(0, this.versions.length - 1);
    this.write();
    edits.fire({ document: { uri: this.uri }, contentChanges: [{}] });
  }

  async rename() {
    for (const each of this.services.fileStates.inquiries) await each.finish();
    const which = this.dice.oneOf(['uri', 'weightsUri']);
    const [oldUri, newUri] = [this[which], vscode.Uri.parse(`memory:/${this.log.length}.csv`)];
    // The file that is renamed need not be in memory.
    if (which === 'uri' && this.dice.chance(0.5)) await this.reload(undefined, undefined, false);
    files.set(newUri.path, files.get(oldUri.path));
    files.delete(oldUri.path);
    this[which] = newUri;
    renames.fire({ files: [{ oldUri, newUri }] });
    await pause(10);
  }

  async reload(_inquiry, _file, recalls = true) {
    await this.closeWindow();
    this.openWindow();
    if (recalls) await this.services.fileStates.recall(this.uri);
  }

  showOther(_inquiry, file) {
    const answer = file.store.all.length > 0 && this.dice.oneOf(file.store.all);
    if (answer) file.open(answer.run.kind).show(answer);
  }

  private openWindow() {
    const inspector = new Inspector((uri) => fileStates.readingOf(uri));
    const fileStates = new FileStateRegistry(
      new Storage(this.folder, assert.fail),
      this.readings,
      inspector,
      () => true,
    );
    this.services = {
      inspector,
      fileStates,
      staleWatcher: new StaleWatcher(fileStates, inspector, new RenameLog(this.readings)),
    };
  }

  private write() {
    const ending = this.version === 1 ? '\r\n' : '\n';
    files.set(this.uri.path, ['from,to,score', ...this.versions[this.version], ''].join(ending));
  }

  private act(inquiry, message) {
    return (async () => new RunContent(this.services, inquiry).act(message))();
  }

  private view(inquiry) {
    return new RunContent(this.services, inquiry).message().run;
  }

  private async check(isAtRest = false) {
    const file = await this.services.fileStates.recall(this.uri);
    assert.ok(file || this.bests.size === 0, 'the answers are gone');
    for (const inquiry of file?.inquiries ?? []) {
      await this.services.staleWatcher.check(inquiry);
      const view = this.view(inquiry);
      if (isAtRest) assert.ok(!view.isBusy && ['finished', 'failed'].includes(view.state), `it is ${view.state}`);
      if (inquiry.answer && !view.stale) this.checkAnswer(view, inquiry.run.reading);
      if (isAtRest && inquiry.answer) await this.checkExport(inquiry, view);
    }
  }

  private checkAnswer(view, { minValue }) {
    const { kind, options, best, clique, parts, counts } = view;
    const pairs = this.versions[this.version].filter(([, , score]) => score >= minValue);
    const edges = new Set(pairs.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
    const fits = (u, v) => u === v || edges.has(`${u} ${v}`) !== Boolean(options.complement);
    const isValid = (set) => set.every((u) => set.every((v) => fits(u, v)));
    const names = options.weighted ? [...NAMES, 'extra'] : NAMES;
    assert.deepEqual(view.graph, { vertices: names.length, edges: pairs.length }, 'it is for another graph');
    const required = [options.containing ?? []].flat();
    const sets = setsOf(
      required,
      names.filter((v) => !required.includes(v) && isValid([v, ...required])),
      fits,
    );
    const worth = (set) => set.reduce((sum, v) => sum + (options.weighted ? (this.weights[v] ?? 1) : 1), 0);
    // Higher is better in each.
    let merits = [];
    if (kind === 'solve') {
      const optimum = Math.max(...sets.map(worth));
      assert.ok(isValid(clique) && (clique.length === 0 || required.every((v) => clique.includes(v))));
      assert.equal(worth(clique), best.weight ?? best.size);
      assert.ok(best.upperBound >= optimum && (best.status !== 'optimal' || worth(clique) === optimum));
      if (options.atLeast) assert.notEqual(best.answer, optimum >= options.atLeast ? 'no' : 'yes');
      const ties = sets.filter((set) => worth(set) === optimum).length;
      if (options.all && best.stoppedBy === 'proof' && view.cliques) assert.equal(view.cliques.count, ties);
      merits = [worth(clique), -best.upperBound, Number(view.isSettled)];
    } else if (kind === 'partition') {
      const members = parts.map((part) => part.members.map(([label]) => label));
      assert.ok(members.every(isValid));
      assert.deepEqual(members.flat().sort(), NAMES.toSorted());
      merits = [-parts.length, clique.length];
    } else {
      merits = [Object.values(counts).reduce((sum, count) => sum + Number(count), 0), Number(view.isSettled)];
      if (view.isSettled) assert.equal(merits[0], sets.filter(({ length }) => length > 0).length);
    }
    const key = JSON.stringify([this.version, minValue, kind, view.question]);
    const before = this.bests.get(key) ?? merits;
    assert.ok(
      merits.every((merit, i) => merit >= before[i]),
      `${key} has gone from ${before} to ${merits}`,
    );
    this.bests.set(key, merits);
    this.seen.answers++;
    this.seen.shortfalls += Number(view.shortfall !== undefined);
  }

  private async checkExport(inquiry, view) {
    const { what } = view.exports[0];
    if (what !== 'solution' && what !== 'table') return;
    Object.assign(outbox, { text: undefined, warnings: [] });
    await this.act(inquiry, { type: 'export', what });
    const found = (pattern) => [...outbox.text.matchAll(pattern)].map((match) => match.slice(1).join());
    assert.equal(outbox.warnings.length, Number(view.stale));
    if (view.kind === 'count') assert.deepEqual(found(/^(\d+),(\d+)/gm), Object.entries(view.counts).map(String));
    else if (view.kind === 'partition') {
      const shown = view.parts.flatMap(({ members }, index) => members.map(([label]) => `${label},${index + 1}`));
      assert.deepEqual(found(/^(v\d+),(\d+)/gm), shown);
    } else {
      const isProved = view.best.status === 'optimal' && !view.stale && view.options.containing === undefined;
      assert.deepEqual([found(/^v (.*)/gm), outbox.text.includes('status optimal')], [view.clique, isProved]);
    }
    this.seen.exports++;
  }
}

/** Every valid set that has the chosen vertices and any of the candidates. */
function setsOf(chosen, candidates, fits) {
  const larger = candidates.flatMap((v, i) =>
    setsOf(
      [...chosen, v],
      candidates.slice(i + 1).filter((u) => fits(u, v)),
      fits,
    ),
  );
  return [chosen, ...larger];
}
