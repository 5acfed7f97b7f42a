// What the help of several commands has in common.
import type { Command } from 'commander';
import { readingFlags } from './flags';

export const GRAPH_FILE = 'a graph in any supported format, gzipped or not; - is standard input';

type Examples = readonly (readonly [line: string, purpose: string])[];

export function withReading(command: Command, examples: Examples): Command {
  for (const option of readingFlags()) command.addOption(option);
  return addExamples(command, examples);
}

export function addExamples(command: Command, examples: Examples): Command {
  return command.addHelpText('after', () => {
    const width = Math.max(...examples.map(([line]) => line.length));
    return ['\nExamples:', ...examples.map(([line, use]) => `  ariadne ${line.padEnd(width)}  # ${use}`)].join('\n');
  });
}

/** Makes a mistake in any command below this one point to that command's own help. */
export function pointToOwnHelp(parent: Command, path = parent.name()): void {
  for (const command of parent.commands) {
    const own = `${path} ${command.name()}`;
    pointToOwnHelp(command.showHelpAfterError(`For its flags and how to use it, see "${own} --help".`), own);
  }
}
