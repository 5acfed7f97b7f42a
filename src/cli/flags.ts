// The kinds of flag that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { FORMAT_NAMES } from '../formats/names';
import { parseNumber } from '../formats/text';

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
  ].map((option) => option.helpGroup('Reading:'));
}
