// What the page calls each vertex. Messages identify a vertex by its label, which is the id that the file gives it.
import type { Picture, RunView } from '../src/protocol';

let names = new Map<string, string>();

export function learnNames(run: Pick<RunView, 'clique' | 'names'>, picture: Picture | undefined): void {
  const ofMembers = run.names?.map((name, i) => [run.clique[i], name] as const);
  names = new Map([...(picture?.names ?? []), ...(ofMembers ?? [])]);
}

export function nameOf(label: string): string {
  return names.get(label) ?? label;
}

/** The name with the id, for where one vertex is described. Names need not be unique. */
export function fullNameOf(label: string): string {
  return nameOf(label) === label ? label : `${nameOf(label)} (id ${label})`;
}
