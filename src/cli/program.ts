// The program and its main command, `solve`, with their flags and their help. docs/cli.md says more of each.
import { Command } from 'commander';
import { version } from '../../package.json';
import { SOLVE } from '../questions/solve';
import { stderr, stdout } from './channel';
import { escapeControls } from './escape';
import { addQuestionFlags, fileFlag, warnOfRepeats } from './flags';
import { addExamples, GRAPH_FILE, pointToOwnHelp, withReading } from './help';
import { expandPatterns } from './patterns';
import { solveCommand } from './solveCommand';

/** `name` is the first word of the command line, and `finish` gets the exit code of the command that ran. */
export async function createProgram(name: string | undefined, finish: (exitCode: number) => void): Promise<Command> {
  const program = new Command('ariadne')
    .description('Find cliques in graph files. A clique is called maximum only when that is proved.')
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', "print a command's flags and examples")
    .exitOverride()
    .showHelpAfterError('Use it as in "ariadne solve graph.col". For more, see "ariadne help" or "ariadne help solve".')
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text, write) => write(text.replace(/^error/, 'ariadne').replace(/[^\n]+/g, escapeControls)),
    });
  addExamples(program, [
    ['solve graph.col', 'find a largest clique, and prove it'],
    ['solve network.csv --time-limit 10', 'the best within ten seconds'],
    ['maximal network.csv --min-size 4', 'list the maximal cliques of 4 or more'],
    ['count network.csv', 'how many cliques of each size'],
    ['colour graph.col', 'find the fewest colours, and prove it'],
    ['verify graph.col best.sol', 'check a solution'],
    ['info graph.col', 'counts and quick bounds'],
  ]);

  defineSolve(program).action(async (files, flags) => finish(await solveCommand(expandPatterns(files), flags)));
  // A small solve is over in milliseconds, and should not spend as many on the flags of commands that it is not.
  if (name !== 'solve') (await import('./otherCommands')).defineOtherCommands(program, finish);
  pointToOwnHelp(program);
  warnOfRepeats(program);
  return program;
}

function defineSolve(program: Command): Command {
  const command = program
    .command('solve')
    .description('find a largest clique of each graph')
    .argument('<file...>', GRAPH_FILE)
    .optionsGroup('The question:');
  addQuestionFlags(command, SOLVE, (_, { role }) => role !== 'search')
    .option('--cover', 'with --complement, also the vertex cover that the set leaves')
    .option('--each', 'every graph of a graph6 or sparse6 stream, with one result on a line')
    .optionsGroup('The search:');
  addQuestionFlags(command, SOLVE, (_, { role }) => role === 'search')
    .addOption(fileFlag('--checkpoint <file>', 'save the search as it goes; the same command resumes it'))
    .optionsGroup('Output:')
    .option('--json', 'print one JSON object for each file, on one line')
    .addOption(fileFlag('--output <file.sol>', 'write the clique as a DIMACS solution'))
    .addOption(fileFlag('--table <file.csv>', 'write a row for every vertex, which says whether it is chosen'))
    .addOption(fileFlag('--trace <file.jsonl>', 'record the run, dynamics included, to watch in the editor'))
    .addOption(fileFlag('--certificate <file>', 'write a proof that "ariadne verify" or anyone else can check'))
    .option('--force', 'let these four replace a file that Ariadne did not write');
  return withReading(command, [
    ['solve graph.col', 'find a largest clique, and prove it'],
    ['solve *.clq --time-limit 60 --json', 'a minute for each, a line of JSON for each'],
    ['solve graph.col --output best.sol', 'save the clique'],
    ['solve graph.col --certificate proof.cert', 'save a proof that can be checked'],
    ['solve graph.col --at-least 12', 'yes, no or unknown'],
    ['solve - --each', 'every graph that is piped in, as from geng'],
    ['solve frb30-15-1.mis --complement', 'an independent set'],
    ['solve stops.csv --containing "Old Town"', 'a largest clique with one vertex in it'],
    ['solve clashes.csv --weights values.csv --complement', 'the most valuable items that do not clash'],
    ['solve correlations.csv --min-value 0.7 --absolute', 'variables that all correlate strongly'],
    ['solve sites.csv --format points --max-value 5 --complement --table chosen.csv', 'sites over 5 km apart'],
  ]);
}
