// Installs the .vsix named on the command line into a fresh editor, and solves an example with it.
import { EditorWindow } from './harness/editorWindow';
import { solveWhatLoadsLate } from './harness/lateLoading';
import { withWorkbench } from './harness/workbench';

void withWorkbench({ vsix: process.argv[2] }, async (bench) => {
  const editor = new EditorWindow(bench);
  await editor.load();
  await editor.writeExample('planted.col');
  await editor.solve('planted.col');
  await editor.panel.getByText('Maximum clique: 10').first().waitFor();
  await solveWhatLoadsLate(editor);
});
