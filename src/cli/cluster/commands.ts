// `ariadne cluster`: the subcommands, their flags and their help. Each is loaded when it runs.
import type { Command } from 'commander';
import { InputError } from '../../base/inputError';
import { SOLVE } from '../../questions/solve';
import { addQuestionFlags, fileFlag, numberFlag, readingFlags } from '../flags';

export function defineCluster(program: Command, finish: (exitCode: number) => void): Command {
  const cluster = program.command('cluster').description('spread a long proof over a Slurm cluster');

  const submit = cluster
    .command('submit')
    .description('split the search and submit it as one job array; again, to deal out what is left')
    .usage('<file> --jobs <n> --dir <folder> [options] [-- sbatch options]')
    .argument('<file>', 'a graph in any supported format')
    .argument('[sbatch...]', 'options for sbatch, after --')
    .addOption(numberFlag('--jobs <n>', 'how many parts to split the search into').makeOptionMandatory())
    .addOption(fileFlag('--dir <folder>', 'a folder that every node can reach').makeOptionMandatory())
    .option('--dry-run', 'print the job script, and change nothing')
    .addOption(numberFlag('--prepare <seconds>', 'seek a strong clique this long before splitting (default: up to 30)'))
    .addOption(numberFlag('--seed <n>', 'seed of the random choices'))
    .optionsGroup('The question, as for solve:');
  addQuestionFlags(submit, SOLVE, (name, { role }) => role !== 'search' && name !== 'all').action(
    async (file, sbatch, flags) => finish(await (await import('./submit')).submit(file, sbatch, flags)),
  );
  for (const option of readingFlags()) submit.addOption(option);

  const onFolder = (name: string, description: string): Command =>
    cluster
      .command(name)
      .description(description)
      .argument('[folder]', 'the folder of the run')
      .addOption(fileFlag('--dir <folder>', 'the same, as submit has it'));
  onFolder('status', 'show the progress and the bounds')
    .option('--json', 'print one JSON object')
    .action(async (dir, flags) => finish(await (await import('./status')).status(folderOf(dir, flags), flags)));
  onFolder('collect', 'give the result, as solve does')
    .option('--json', 'print one JSON object')
    .addOption(fileFlag('--output <file.sol>', 'write the clique as a DIMACS solution'))
    .addOption(fileFlag('--table <file.csv>', 'write a row for every vertex, which says whether it is chosen'))
    .option('--force', 'let these replace a file that Ariadne did not write')
    .action(async (dir, flags) => finish(await (await import('./collect')).collect(folderOf(dir, flags), flags)));
  onFolder('cancel', 'stop the tasks, which save their progress').action(async (dir, flags) => {
    finish(await (await import('./cancel')).cancel(folderOf(dir, flags)));
  });

  cluster
    .command('task')
    .description('search one part; this is what each job runs')
    .argument('<folder>', 'the folder of the run')
    .argument('<part>', "the part's number, from 0")
    .action(async (dir, part) => finish(await (await import('./task')).task(dir, part)));
  return cluster;
}

function folderOf(argument: string | undefined, { dir }: { dir?: string }): string {
  const path = argument ?? dir;
  if (!path || (argument !== undefined && dir !== undefined)) {
    throw new InputError("name the run's folder once, as an argument or with --dir");
  }
  return path;
}
