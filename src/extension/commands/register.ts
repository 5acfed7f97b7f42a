// The table of all commands, and the handling of their errors.

import * as vscode from 'vscode';
import type { Kind } from '../../questions/index';
import { showError } from '../notify';
import type { Services } from '../services';
import { ASK_ABOUT } from '../text/hover';
import { goToEdge } from '../text/reveal';
import { ask, ShownFailure } from './ask';
import { check } from './check';
import { type Invocation, type Options, optionsIn, readInvocation } from './invocation';
import { listMaximal, listOfSize } from './listMaximal';
import { openExample } from './openExample';
import { askAbout, compare, solveAs, solveAtLeast, solveContaining, solveWeighted } from './questions';
import { clearHighlights, exportResult, keepGoing, openTrace, showResult, stop } from './results';

type Command = (services: Services, first: unknown, second: unknown) => unknown;

const COMMANDS: Record<string, Command> = {
  solve: onFile(asking('solve'), { offersExample: true }),
  solveWeighted: onFile(solveWeighted),
  solveAll: onFile(asking('solve', { all: true })),
  solveIndependent: onFile(asking('solve', { complement: true })),
  solveHeaviestIndependent: onFile((services, invocation) => solveWeighted(services, invocation, { complement: true })),
  solveAtLeast: onFile(solveAtLeast),
  solveContaining: onFile(solveContaining),
  solveAs: onFile(solveAs),
  listMaximal: onFile(listMaximal),
  list: onFile(listOfSize),
  count: onFile(asking('count')),
  partition: onFile(partitioning()),
  colour: onFile(partitioning({ complement: true })),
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
    vscode.commands.executeCommand('markdown.showPreview', vscode.Uri.joinPath(extensionUri, 'docs', 'README.md')),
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
  const fromHover = vscode.commands.registerCommand(ASK_ABOUT, (request) =>
    askAbout(services, request).catch(showError),
  );
  return vscode.Disposable.from(fromHover, ...Object.entries(COMMANDS).map(register));
}

function asking(kind: Kind, question?: Options): (services: Services, invocation: Invocation) => unknown {
  return (services, invocation) => ask(services, invocation, kind, question);
}

/** A program must ask for the search for a proof, since earlier releases had none. */
function partitioning(question?: Options): ReturnType<typeof asking> {
  return (services, invocation) =>
    ask(services, invocation, 'partition', {
      ...question,
      ...(invocation.isByProgram && { exact: invocation.options.exact ?? false }),
    });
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
