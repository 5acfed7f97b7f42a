// The kinds of flag that several commands share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseNumber, spellLabel } from '../formats/bytes/text';
import { FORMAT_NAMES, namesWeights, type ReadOptions } from '../formats/names';
import type { Question, Option as QuestionOption } from '../questions/question';
import { warn } from './messages';

/** `timeLimit` as the user writes it: `--time-limit`. */
export function spellFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** What is not a number stays text, so that the check on options refuses it by name and quotes it. */
export function numberFlag(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => parseNumber(text) ?? text);
}

/** A forgotten file name must not turn the next flag into one. */
export function fileFlag(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => {
    if (text.startsWith('--')) throw new InvalidArgumentError('The name of a file is missing.');
    return text;
  });
}

/** Gives a command a flag for each of a question's options that `wanted` accepts. */
export function addQuestionFlags<Options>(
  command: Command,
  { options }: Question<Options>,
  wanted: (name: keyof Options, option: QuestionOption) => boolean = () => true,
): Command {
  for (const [name, option] of Object.entries<QuestionOption>(options)) {
    if (wanted(name as keyof Options, option)) command.addOption(flagOf(name, option));
  }
  return command;
}

function flagOf(name: string, { value, help }: QuestionOption): Option {
  const flags = value ? `${spellFlag(name)} <${value.name}>` : spellFlag(name);
  if (value?.kind === 'number') return numberFlag(flags, help);
  if (value?.kind === 'table') return fileFlag(flags, help);
  if (value?.kind !== 'vertices') return new Option(flags, help);
  // One vertex stays a string, as it is stored in traces and checkpoints.
  return new Option(flags, help).argParser((label, earlier: string | string[] | undefined) =>
    earlier === undefined ? label : [earlier, label].flat(),
  );
}

export function withImpliedFlags<Flags extends ReadOptions>(flags: Flags): Flags {
  return namesWeights(flags) ? { ...flags, weighted: true } : flags;
}

/** Commander keeps only the last value of a flag. This says so, for a command and all below it. */
export function warnOfRepeats(command: Command): void {
  const seen = new Map<string, string>();
  for (const option of command.options.filter(({ long }) => long !== '--containing' && long !== '--excluding')) {
    command.on(`option:${option.name()}`, (value?: string) => {
      const given = value === undefined ? `${option.long}` : `${option.long} ${spellLabel(value)}`;
      const earlier = seen.get(option.attributeName()) ?? given;
      if (earlier !== given)
        warn('ariadne', [{ message: `${earlier} is replaced by ${given}, as only one can count` }]);
      seen.set(option.attributeName(), given);
    });
  }
  command.commands.forEach(warnOfRepeats);
}

/** The flags of every command that reads a graph. */
export function readingFlags(): Option[] {
  return [
    new Option('--format <name>', `override detection: ${FORMAT_NAMES.join(', ')}`),
    new Option('--source-column <column>', "in a table, one endpoint's column, by heading or by number from 1"),
    new Option('--target-column <column>', "the other endpoint's column"),
    new Option('--vertex-column <column>', 'the items of --format groups, one to a row, or the names of points'),
    new Option('--group-column <column>', 'the groups that those items are in'),
    new Option('--columns <a,b,...>', 'the coordinates of --format points, or the variables of observations'),
    new Option('--header', 'in a table, the first row is a header'),
    new Option('--no-header', 'the first row is an edge'),
    numberFlag('--min-value <x>', 'only pairs whose value is x or more are edges'),
    numberFlag('--max-value <x>', 'only pairs whose value is x or less are edges'),
    new Option('--absolute', 'compare values without their signs'),
    new Option('--value-column <column>', 'the column or edge attribute that holds the values'),
    new Option('--mutual', 'only arcs that go both ways are edges'),
    new Option('--sheet <name>', "a workbook's sheet, by name or by number from 1"),
    fileFlag('--weights <file>', 'a table of vertices and their weights; implies --weighted'),
    new Option(
      '--weight-column <column>',
      "that table's column of weights or, without one, that of the points or nodes",
    ),
    new Option('--weight-sheet <name>', "that table's sheet, if it is in a workbook"),
  ].map((option) => option.helpGroup('Reading:'));
}
