// The table of all commands, and the handling of their errors.

import * as vscode from 'vscode';
import { showError } from '../notify';
import type { Services } from '../services';
import { goToEdge } from '../text/reveal';
import { analyse } from './analyse';
import { check } from './check';
import { solveWeighted } from './chooseWeights';
import { type Invocation, optionsIn, readInvocation } from './invocation';
import { listMaximal, listOfSize } from './listMaximal';
import { openExample } from './openExample';
import { compare, solveAs, solveAtLeast, solveContaining } from './questions';
import { clearHighlights, exportResult, keepGoing, openTrace, showResult, stop } from './results';
import { ShownFailure, solve } from './solve';

type Command = (services: Services, first: unknown, second: unknown) => unknown;

const COMMANDS: Record<string, Command> = {
  solve: onFile(solve, { offersExample: true }),
  solveWeighted: onFile(solveWeighted),
  solveAll: onFile((services, invocation) => solve(services, invocation, { all: true })),
  solveIndependent: onFile((services, invocation) => solve(services, invocation, { complement: true })),
  solveAtLeast: onFile(solveAtLeast),
  solveContaining: onFile(solveContaining),
  solveAs: onFile(solveAs),
  listMaximal: onFile(listMaximal),
  list: onFile(listOfSize),
  count: onFile((services, invocation) => analyse(services, invocation, 'count')),
  partition: onFile((services, invocation) => analyse(services, invocation, 'partition')),
  colour: onFile((services, invocation) => analyse(services, invocation, 'partition', true)),
  check: onFile(check),
  compare: onFile(compare),
  stop,
  keepGoing: onFile(keepGoing),
  showResult: onFile(showResult),
  export: onFile(exportResult),
  nextEdge: onFile((services, { uri }) => goToEdge(services, uri, 1)),
  previousEdge: onFile((services, { uri }) => goToEdge(services, uri, -1)),
  clearHighlights,
  openTrace: onFile(openTrace),
  openExample,
  openManual: ({ extensionUri }) =>
    vscode.commands.executeCommand('markdown.showPreview', vscode.Uri.joinPath(extensionUri, 'docs', 'editor.md')),
};

/** A caller that passes options is a program, and gets failures as rejections. A person gets them as messages. */
export function registerCommands(services: Services): vscode.Disposable {
  const register = ([name, command]: [string, Command]): vscode.Disposable =>
    vscode.commands.registerCommand(`ariadne.${name}`, async (first, second) => {
      try {
        return await command(services, first, second);
      } catch (error) {
        if (optionsIn(second)) throw error;
        if (!(error instanceof ShownFailure)) showError(error);
        return undefined;
      }
    });
  return vscode.Disposable.from(...Object.entries(COMMANDS).map(register));
}

function onFile(
  command: (services: Services, invocation: Invocation) => unknown,
  { offersExample = false } = {},
): Command {
  return async (services, first, second) => {
    const invocation = await readInvocation(services, first, second, offersExample);
    return invocation && command(services, invocation);
  };
}
