import { LATE_LOADING } from '../../support/lateLoading';
import type { EditorWindow } from './editorWindow';

export async function solveWhatLoadsLate(editor: EditorWindow): Promise<void> {
  await editor.write('late.xlsx', LATE_LOADING['late.xlsx']);
  await editor.solve('late.xlsx');
  await editor.panel.locator('#verdict', { hasText: 'Maximum clique: 3' }).waitFor();
  await editor.write('late.col', LATE_LOADING['late.col']);
  await editor.rightClick('late.col', 'Ariadne', 'Find Heaviest Clique');
  await editor.panel.locator('#reason', { hasText: 'HiGHS' }).waitFor();
}
