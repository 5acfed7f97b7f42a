import type { EditorWindow } from './editorWindow';

export interface Scenario {
  readonly title: string;
  readonly play: (editor: EditorWindow) => Promise<void>;
  /** It is also played in the web extension host, because it rests on the platform's workers, files or storage. */
  readonly onWeb?: boolean;
  readonly isWebOnly?: boolean;
}

export const declared: Scenario[] = [];

/**
 * Declares a UI test. It starts in a dark window with no tabs and an empty workspace. Results are remembered by file,
 * so a test that needs an unsolved graph gives it a name of its own.
 */
export function scenario(title: string, play: Scenario['play']): void {
  declared.push({ title, play });
}

export function scenarioOnWebHost(title: string, play: Scenario['play']): void {
  declared.push({ title, play, onWeb: true, isWebOnly: true });
}

export function scenarioOnBothHosts(title: string, play: Scenario['play']): void {
  declared.push({ title, play, onWeb: true });
}
