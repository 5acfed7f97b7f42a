// Starts a run from a command's options, for one file or for a row of a table.
import type * as vscode from 'vscode';
import { namesWeights } from '../../formats/names';
import type { Kind } from '../../questions/index';
import type { Inquiry } from '../runs/inquiry';
import type { Ending } from '../runs/job';
import { readingFor } from '../runs/knownFile';
import type { Services } from '../services';
import { optionsFor } from '../settings';
import { type Options, toldReading } from './invocation';

export async function start(
  { fileStates }: Services,
  uri: vscode.Uri,
  kind: Kind,
  given: Options,
): Promise<{ inquiry: Inquiry; ending: Promise<Ending> }> {
  const told = toldReading(given);
  const options = optionsFor(kind, uri, withImpliedOptions(given));
  const file = await fileStates.open(uri);
  const inquiry = file.open(kind);
  return { inquiry, ending: inquiry.ask(options, told ?? readingFor(file.reading, options)) };
}

export function withImpliedOptions(given: Options): Options {
  return namesWeights(given) ? { ...given, weighted: given.weighted ?? true } : given;
}
