// The commands, their flags and their help. docs/cli.md says more of each.
import { Command } from 'commander';
import { version } from '../../package.json';
import { COUNT } from '../questions/count';
import { LIST } from '../questions/list';
import { PARTITION } from '../questions/partition';
import { SOLVE } from '../questions/solve';
import { stderr, stdout } from './channel';
import { defineCluster } from './cluster/commands';
import { escapeControls } from './escape';
import { addQuestionFlags, fileFlag, numberFlag, readingFlags, warnOfRepeats } from './flags';
import { expandPatterns } from './patterns';
import { solveCommand } from './solveCommand';

const GRAPH_FILE = 'a graph in any supported format, gzipped or not; - is standard input';

/** `finish` gets the exit code of the command that ran. Commands other than `solve` are loaded when they run. */
export function createProgram(finish: (exitCode: number) => void): Command {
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
  defineMaximal(program).action(async (file, flags) => {
    finish(await (await import('./maximalCommand')).maximalCommand(file, flags));
  });
  defineList(program).action(async (file, flags) => {
    finish(await (await import('./maximalCommand')).maximalCommand(file, flags));
  });
  defineCount(program).action(async (file, flags) => {
    finish(await (await import('./countCommand')).countCommand(file, flags));
  });
  definePartition(program).action(async (file, flags) => {
    finish(await (await import('./partitionCommand')).partitionCommand([file], flags));
  });
  defineColour(program).action(async (files, { colors, ...flags }) => {
    const asked = { colours: colors, ...flags, complement: true, exact: true };
    finish(await (await import('./partitionCommand')).partitionCommand(expandPatterns(files), asked));
  });
  defineVerify(program).action(async (file, solution, flags) => {
    finish(await (await import('./verifyCommand')).verifyCommand(file, solution, flags));
  });
  defineInfo(program).action(async (files, flags) => {
    finish(await (await import('./infoCommand')).infoCommand(expandPatterns(files), flags));
  });
  addExamples(defineCluster(program, finish), [
    ['cluster submit hard.clq --jobs 64 --dir run -- --time=4:00:00', 'start, or go on'],
    ['cluster status run', 'progress and bounds'],
    ['cluster collect run --output best.sol', 'the result'],
  ]);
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

function defineMaximal(program: Command): Command {
  const command = program
    .command('maximal')
    .description('list every maximal clique, one on a line')
    .argument('<file>', GRAPH_FILE);
  addQuestionFlags(command, LIST, (name) => name !== 'size').option('--count', 'print only their number');
  return withReading(command, [
    ['maximal network.csv --min-size 4', 'those of 4 or more vertices'],
    ['maximal graph.col --count', 'count them'],
  ]);
}

function defineList(program: Command): Command {
  const command = program
    .command('list')
    .description('list every clique of one size, one on a line')
    .argument('<file>', GRAPH_FILE);
  addQuestionFlags(command, LIST, (name) => name !== 'minSize').option('--count', 'print only their number');
  command.options.find(({ long }) => long === '--size')?.makeOptionMandatory();
  return withReading(command, [['list network.csv --size 3', 'the triangles']]);
}

function defineCount(program: Command): Command {
  const command = program
    .command('count')
    .description('count the cliques of every size, exactly')
    .argument('<file>', GRAPH_FILE);
  addQuestionFlags(command, COUNT).option('--json', 'print one JSON object, with the counts as decimal strings');
  return withReading(command, [
    ['count network.csv', 'every size, with bars on a logarithmic scale'],
    ['count network.csv --size 3', 'the triangles'],
  ]);
}

function definePartition(program: Command): Command {
  const command = program
    .command('partition')
    .description('split the vertices into as few cliques as can be found')
    .argument('<file>', GRAPH_FILE);
  addQuestionFlags(command, PARTITION, (name) => name !== 'colours' && name !== 'fixed');
  return withReading(withPartitionOutput(command), [
    ['partition guests.csv --output tables.csv', 'groups in which all get on, within about 2 s'],
    ['partition guests.csv --exact', 'the fewest such groups, proved'],
  ]);
}

function defineColour(program: Command): Command {
  const command = program
    .command('colour')
    .alias('color')
    .description('colour each graph with the fewest colours, and prove it')
    .argument('<file...>', GRAPH_FILE);
  addQuestionFlags(command, PARTITION, (name) => name !== 'complement' && name !== 'exact').addOption(
    numberFlag('--colors <k>', 'the same as --colours').conflicts('colours'),
  );
  return withReading(withPartitionOutput(command), [
    ['colour graph.col', 'the chromatic number'],
    ['colour *.col --time-limit 10 --json', 'ten seconds for each, a line of JSON for each'],
    ['colour enrolments.txt --format groups --output slots.csv', 'an exam timetable'],
    ['colour clashes.csv --colours 12 --fixed booked.csv', 'do 12 slots do, with some exams where they are?'],
  ]);
}

function withPartitionOutput(command: Command): Command {
  return command
    .option('--json', 'print one JSON object for each file, on one line')
    .addOption(fileFlag('--output <file.csv>', 'write a table of vertex and part'))
    .option('--force', 'let that replace a file that Ariadne did not write');
}

function defineVerify(program: Command): Command {
  const command = program
    .command('verify')
    .description('check a solution, a partition or a certificate: exit 0 if it is valid, 1 if not')
    .argument('<file>', GRAPH_FILE)
    .argument('<solution>', 'a DIMACS solution, a plain list of vertices, a table of vertex and part, or a certificate')
    .option('--complement', 'check for an independent set, or a colouring')
    .option('--json', 'print one JSON object');
  return withReading(command, [
    ['verify graph.col best.sol', 'is it a clique, and is it maximal?'],
    ['verify graph.col proof.cert', 'is the proof that it is maximum valid?'],
  ]);
}

function defineInfo(program: Command): Command {
  const command = program
    .command('info')
    .description('counts, density, degeneracy and quick bounds')
    .argument('<file...>', GRAPH_FILE)
    .option('--json', 'print one JSON object for each file, on one line');
  return withReading(command, [['info graph.col', 'see how the file is read']]);
}

type Examples = readonly (readonly [line: string, purpose: string])[];

function withReading(command: Command, examples: Examples): Command {
  for (const option of readingFlags()) command.addOption(option);
  return addExamples(command, examples);
}

function addExamples(command: Command, examples: Examples): Command {
  return command.addHelpText('after', () => {
    const width = Math.max(...examples.map(([line]) => line.length));
    return ['\nExamples:', ...examples.map(([line, use]) => `  ariadne ${line.padEnd(width)}  # ${use}`)].join('\n');
  });
}
