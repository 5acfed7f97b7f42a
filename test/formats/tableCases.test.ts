// Small files of the kinds that people bring. In expected.tsv, `read` must give the counts, `warn` must also give a
// warning that matches `says`, and `read-or-refuse` may instead be refused with a message that matches it. `read-or-tell`
// may also give another graph, with a doubt that matches. `doubt` must give the counts and a doubt. `not-silent` may give
// the counts, a doubt or a refusal, but any remedy that is offered must then give the counts or a doubt.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { addQuestionFlags, readingFlags } from '../../src/cli/flags';
import { requiredVertices } from '../../src/graph/required';
import { SOLVE } from '../../src/questions/solve';
import { readGraphFile } from '../../src/runtime/readGraph';
import { solve } from '../../src/solve/solve';
import { steppingHost } from '../support/hosts';

const pathOf = (file) => fileURLToPath(new URL(`tableCases/${file}`, import.meta.url));
const [, ...rows] = readFileSync(pathOf('expected.tsv'), 'utf8').trim().split('\n');

function optionsOf(flags) {
  const command = addQuestionFlags(new Command(), SOLVE);
  for (const option of readingFlags()) command.addOption(option);
  return command.parse(flags.split(' ').filter(Boolean), { from: 'user' }).opts();
}

test.each(rows.map((row) => row.split('\t')))(
  '%s %s: %s',
  async (file, flags, outcome, vertices, edges, omega, says) => {
    const { containing, ...options } = optionsOf(flags);
    const loaded = await readGraphFile(pathOf(file), options).catch((error) => error);
    if (outcome === 'not-silent') {
      const remedies = loaded.remedies ?? loaded.warnings?.flatMap(({ remedies = [] }) => remedies) ?? [];
      for (const { gives } of remedies.filter((remedy) => remedy.options))
        expect(gives).toEqual({ vertices: +vertices, edges: +edges });
      if (loaded.name === 'InputError' || loaded.warnings.some(({ doubt }) => doubt)) return;
    }
    if (loaded instanceof Error) {
      expect(outcome, loaded.message).toMatch(/^read-or-/);
      expect(loaded).toMatchObject({ name: 'InputError', reason: expect.stringMatching(new RegExp(says, 'i')) });
      return;
    }
    const { graph, warnings } = loaded;
    const doubts = warnings.filter(({ doubt }) => doubt).map(({ message }) => message);
    if (outcome === 'read-or-tell' && new RegExp(says, 'i').test(doubts.join('\n'))) return;
    const { size } = await solve(graph, { containing }, steppingHost());
    expect([graph.vertexCount, graph.edgeCount, size]).toEqual([+vertices, +edges, +omega]);
    if (outcome === 'doubt') expect(doubts).not.toEqual([]);
    if (outcome === 'warn') expect(warnings.map(({ message }) => message).join('\n')).toMatch(new RegExp(says, 'i'));
    if (containing && graph.names) expect(graph.names[requiredVertices(graph, { containing })[0]]).toBe(containing);
  },
);
