import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { randomGraph } from '../../scripts/graphs/generators';
import { InputError } from '../../src/base/inputError';
import { runSolve } from '../../src/runtime/runSolve';
import { eventLine, headerLine, resultLine } from '../../src/trace/format';
import { parseTrace } from '../../src/trace/parse';

// Never regenerate this file: every later release must open it.
const FROZEN = readFileSync(join(__dirname, 'traceVersion1.jsonl'), 'utf8');
const [HEADER, STAGE] = FROZEN.split(/(?<=\n)/);

test('a trace of version 1 opens, and is written back whole', () => {
  const { header, events, result, warnings } = parseTrace(FROZEN);
  expect([header.graph.name, result.clique, warnings]).toEqual(['k4.col', ['1', '2', '3', '4'], []]);
  expect(new Set(events.map(({ type }) => type))).toEqual(new Set(['stage', 'bounds', 'iteration', 'level']));
  expect(headerLine(header) + events.map(eventLine).join('') + resultLine(result)).toBe(
    FROZEN.replace('"version":1', '"version":2'),
  );
  expect(parseTrace(`\uFEFF${FROZEN.replaceAll('\n', '\r\n')}`).events).toEqual(events);
});

test('a trace of version 2 opens, and is written back the same', () => {
  // Never regenerate this file either.
  const frozen = readFileSync(join(__dirname, 'traceVersion2.jsonl'), 'utf8');
  const { header, events, result, warnings } = parseTrace(frozen);
  expect([header.options.containing, result.weight, warnings]).toEqual([['1', '2'], 8, []]);
  expect(headerLine(header) + events.map(eventLine).join('') + resultLine(result)).toBe(frozen);
});

test('a trace of version 3 opens with its excluded vertex', () => {
  // Never regenerate this file either.
  const { header, result, warnings } = parseTrace(readFileSync(join(__dirname, 'traceVersion3.jsonl'), 'utf8'));
  expect([header.options.excluding, result.size, warnings]).toEqual(['3', 2, []]);
});

test.each(['ariadne', 'paper', 'replicator', 'hedge'])('the events of %s come back as written', async (method) => {
  const events = [];
  await runSolve(randomGraph(9, 0.8, 1), { method }, { isWatched: true, onEvent: (event) => events.push(event) });
  expect(events.map(({ type }) => type)).toEqual(expect.arrayContaining(['stage', 'iteration', 'level']));
  expect(parseTrace(HEADER + events.map(eventLine).join('')).events).toEqual(events);
});

test('a trace cut short anywhere after its header opens, with a warning', () => {
  for (let end = HEADER.length; end < FROZEN.length - 1; end += 7) {
    const { events, result, warnings } = parseTrace(FROZEN.slice(0, end));
    expect(events).toHaveLength(FROZEN.slice(0, end + 1).split('\n').length - 2);
    expect([result, warnings.length]).toEqual([undefined, 1]);
  }
});

test('lines of an unknown type are skipped with one warning', () => {
  const { warnings } = parseTrace(FROZEN.replace(STAGE, '{"type":"later"}\n{"type":"later"}\n'));
  expect(warnings).toEqual([{ line: 2, message: 'skipped lines of the unknown type "later"' }]);
});

test.each([
  ['', /^t\.jsonl:1: the file is empty/],
  ['p edge 1 0\n', /:1: not an Ariadne trace/],
  [HEADER.replace('"version":1', '"version":4'), /:1: .*version 4.*newer/],
  [HEADER.replace('"vertices":5', '"vertices":-5'), /:1: .*graph\.vertices must be a whole number/],
  [`${HEADER}{"type":\n${STAGE}`, /:2: expected a JSON object/],
  [`${HEADER}\n[]\n`, /:3: expected a JSON object/],
  [`${HEADER}{"type":"stage","seconds":0}\n`, /:2: in this stage line, stage is missing/],
  [FROZEN.replace('"shares":[', '"shares":[null,'), /:4: .*mass\.shares\[0\] must be a number/],
  [FROZEN.replace('"shares":[', '"shares":[0,'), /:4: .*one share for each vertex/],
  [HEADER + HEADER, /:2: a second header/],
  [FROZEN + STAGE, /goes on after its result/],
])('a damaged trace is refused at its line (%#)', (text, reason) => {
  expect(() => parseTrace(text, 't.jsonl')).toThrow(InputError);
  expect(() => parseTrace(text, 't.jsonl')).toThrow(reason);
});
