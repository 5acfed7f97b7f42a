// Reads the user's `ariadne.*` settings and merges them with a command's options.

import * as vscode from 'vscode';
import { platform } from '#platform';
import { InputError } from '../base/inputError';
import { type AnyOptions, type Kind, questionOf } from '../questions/index';
import { checkOptions, type SolveOptions } from '../solve/options';

export class SettingError extends InputError {}

const SETTINGS = ['method', 'timeLimit', 'threads', 'seed'] as const;

/** Returns the options `given`, filled out from the settings. Throws if either has an invalid value. */
export function withSettings(uri: vscode.Uri, given: SolveOptions): SolveOptions {
  const configuration = vscode.workspace.getConfiguration('ariadne', uri);
  const settings: Record<string, unknown> = {};
  for (const name of SETTINGS) {
    const value = given[name] === undefined ? configuration.get(name) : undefined;
    const meansAutomatic = value === 0 && (name === 'timeLimit' || name === 'threads');
    if (value !== undefined && !meansAutomatic) settings[name] = value;
  }
  try {
    checkOptions(settings, (name) => `The setting ariadne.${name}`);
  } catch (error) {
    throw error instanceof InputError ? new SettingError(error.reason) : error;
  }
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  const options: SolveOptions = {
    threads: Math.max(1, platform.workers.processors() - 1),
    ...settings,
    ...Object.fromEntries(defined),
  };
  if (given.method === undefined && !isAllowed(options)) Object.assign(options, { method: 'auto' });
  checkOptions(options);
  // JSON, in which options are stored, has no infinity.
  return options.timeLimit === Infinity ? { ...options, timeLimit: undefined } : options;
}

/** The options that a kind of question takes, from those `given` and from the settings. Throws if any is invalid. */
export function optionsFor(kind: Kind, uri: vscode.Uri, given: AnyOptions): AnyOptions {
  const question = questionOf(kind);
  const taken = (options: AnyOptions): AnyOptions =>
    Object.fromEntries(Object.entries(options).filter(([name]) => name in question.options));
  // However a person comes to ask for a partition, they get the search for a proof.
  const options = taken(withSettings(uri, taken({ exact: true, ...given })));
  question.check(options);
  // A partition that seeks no proof seldom finds one, so it would nearly always use up the time limit of the settings.
  return kind === 'partition' && !options.exact ? { ...options, timeLimit: given.timeLimit } : options;
}

export function includesGeneralFiles(): boolean {
  return vscode.workspace.getConfiguration('ariadne').get('menusOnGeneralFiles') === true;
}

export function isAllowed(options: SolveOptions): boolean {
  try {
    checkOptions(options);
    return true;
  } catch {
    return false;
  }
}
