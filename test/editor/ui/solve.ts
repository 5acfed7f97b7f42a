import { scenario } from '../harness/scenario';

scenario('a right-click gives a verdict in the panel', async (editor) => {
  await editor.write('triangle.col', 'p edge 4 4\ne 1 2\ne 2 3\ne 3 4\ne 1 3\n');
  await editor.solve('triangle.col');
  await editor.panel.getByText('Maximum clique: 3').first().waitFor();
});
