// The kinds of flag that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { parseNumber } from '../formats/bytes/text';
import { FORMAT_NAMES } from '../formats/names';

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

/** The flags of every command that reads a graph. */
export function readingFlags(): Option[] {
  return [
    new Option('--format <name>', `override detection: ${FORMAT_NAMES.join(', ')}`),
    new Option('--source-column <column>', "in a table, one endpoint's column, by heading or by number from 1"),
    new Option('--target-column <column>', "the other endpoint's column"),
    new Option('--header', 'in a table, the first row is a header'),
    new Option('--no-header', 'the first row is an edge'),
    numberFlag('--min-value <x>', 'only pairs whose value is x or more are edges'),
    numberFlag('--max-value <x>', 'only pairs whose value is x or less are edges'),
    new Option('--absolute', 'compare values without their signs'),
    new Option('--value-column <column>', 'the column or edge attribute that holds the values'),
  ].map((option) => option.helpGroup('Reading:'));
}
