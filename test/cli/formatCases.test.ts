// The built command must read every file as the source does, whatever bundling does to the code.
import { expect, test } from 'vitest';
import { cases, pathOf } from '../formats/caseTable';
import { workspace } from '../support/command';

test('the command gives every format case its counts, its clique number and its warning or error', () => {
  const { stdout, stderr } = workspace({}).run(['solve', '--json', ...cases.map(([file]) => pathOf(file))]);
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  for (const [file, outcome, vertices, edges, omega, line] of cases) {
    const result = results.find((each) => each.file === pathOf(file));
    if (outcome === 'error') {
      expect(result, file).toBeUndefined();
      expect(stderr).toContain(`${pathOf(file)}${line ? `:${line}` : ''}: `);
    } else {
      expect(result, file).toMatchObject({ graph: { vertices: +vertices, edges: +edges }, size: +omega });
      expect(result.warnings.length > 0 ? 'warn' : 'ok', file).toBe(outcome);
    }
  }
});
