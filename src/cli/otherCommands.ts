// The flags and the help of every command but `solve`. Each command is loaded when it runs.
import type { Command } from 'commander';
import { COUNT } from '../questions/count';
import { LIST } from '../questions/list';
import { PARTITION } from '../questions/partition';
import { defineCluster } from './cluster/commands';
import { addQuestionFlags, fileFlag, numberFlag } from './flags';
import { addExamples, GRAPH_FILE, withReading } from './help';
import { expandPatterns } from './patterns';

export function defineOtherCommands(program: Command, finish: (exitCode: number) => void): void {
  for (const command of [defineMaximal(program), defineList(program)]) {
    command.action(async (file, flags) => finish(await (await import('./maximalCommand')).maximalCommand(file, flags)));
  }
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
