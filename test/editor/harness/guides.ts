// The steps that the guides give for the editor, as far as each guide's picture. The tests and the pictures both take them.
import fs from 'node:fs';
import path from 'node:path';
import type { EditorWindow } from './editorWindow';
import { shows } from './panelSteps';
import { ROOT } from './paths';

async function ask(editor: EditorWindow, example: string, command: string): Promise<void> {
  // Answers are remembered by file, and other scenarios use the same examples.
  await editor.writeExample(example, `my-${example}`);
  await editor.rightClick(`my-${example}`, 'Ariadne', command);
}

async function readItThisWay(editor: EditorWindow, counts: string): Promise<void> {
  await shows(editor, '#form-counts', counts);
  await editor.panel.locator('#form-apply').click();
}

export const GUIDES = {
  async timetable(editor: EditorWindow): Promise<void> {
    await ask(editor, 'enrolments.csv', 'Colour the Graph');
    await editor.panel.locator('.remedy', { hasText: '13 vertices' }).click();
    await readItThisWay(editor, '13 vertices');
    await shows(editor, '#verdict', 'Optimal colouring: 6 colours');
  },

  async sites(editor: EditorWindow): Promise<void> {
    const { panel } = editor;
    await ask(editor, 'sites.csv', 'Choose How to Read and Solve...');
    await panel.locator('#form-format').selectOption({ label: 'Points with coordinates' });
    await shows(editor, '#form-outcome', 'great-circle');
    await panel.locator('#form-maxValue').fill('5');
    await panel.locator('#form-weights').selectOption({ label: 'The column value' });
    await readItThisWay(editor, '40 vertices and 100 edges');
    await shows(editor, '#verdict', 'Heaviest clique');
    await panel.locator('#question').click();
    await panel.getByRole('button', { name: 'independent set', exact: true }).click();
    await shows(editor, '#verdict', 'Heaviest independent set: weight 882');
  },

  async variables(editor: EditorWindow): Promise<void> {
    const { panel } = editor;
    await ask(editor, 'measurements.csv', 'Find Maximum Independent Set');
    await panel.locator('#form-format').selectOption({ label: 'Observations of variables' });
    await shows(editor, '#form-outcome', 'Pearson');
    await panel.locator('#form-minValue').fill('0.3');
    await panel.locator('#form-absolute').click();
    await readItThisWay(editor, '8 vertices and 6 edges');
    await shows(editor, '#verdict', 'Maximum independent set: 4');
  },

  async network(editor: EditorWindow): Promise<void> {
    const { panel } = editor;
    await ask(editor, 'stations.csv', 'Find All Maximum Cliques');
    await shows(editor, '#verdict', 'It is the only one');
    await panel.locator('#members button', { hasText: 'Central' }).click();
    await panel.locator('#member-offer').click();
    await shows(editor, '#verdict', /without Central: 5.*There are 3/);
  },

  async results(editor: EditorWindow): Promise<void> {
    for (const name of fs.readdirSync(path.join(ROOT, 'examples')).filter((each) => each.endsWith('.col')))
      await editor.writeExample(name, `graphs/${name}`);
    await editor.solve('graphs');
    await shows(editor, '#table-summary', '7 proved');
  },
};
