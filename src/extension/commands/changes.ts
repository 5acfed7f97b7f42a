// Changes one option of the question that a panel is asking.
import * as vscode from 'vscode';
import { namesWeights, type ReadOptions, splitWeightSource } from '../../formats/names';
import { askedAbout } from '../../graph/required';
import type { PanelMessage } from '../../protocol';
import { type AnyOptions, askedBy, questionOf } from '../../questions/index';
import type { Inspector } from '../inspector';
import { plain } from '../notify';
import type { Inquiry } from '../runs/inquiry';
import { readingFor } from '../runs/knownFile';
import { optionsFor } from '../settings';
import { chooseWeights } from './chooseWeights';

type Change = Extract<PanelMessage, { type: 'ask' }>['change'];

/** An answer that is settled already is only shown. */
export async function changeQuestion(inquiry: Inquiry, change: Change): Promise<void> {
  const { uri, kind, run, file } = inquiry;
  // A size is no weight, and a yes or no has no list.
  const dropped = {
    ...(('weighted' in change || change.all) && { atLeast: null }),
    ...(change.atLeast && { all: null }),
    // Only colours can be counted out or fixed.
    ...(change.complement === false && { colours: null, fixed: null }),
  };
  const entries = Object.entries({ ...askedBy(kind, run.options), ...dropped, ...change });
  const asked = askedBy(kind, Object.fromEntries(entries.filter(([, value]) => value !== null)));
  const options = optionsFor(kind, uri, asked);
  const remembered = namesWeights(file.reading) ? file.reading : undefined;
  const source = change.weighted ? (remembered ?? (await chooseWeights(file))) : run.reading;
  if (!source) return;
  const reading = readingFor({ ...run.reading, ...splitWeightSource(source)[0] }, options);
  const digest = await file.inspector.digestOf(uri, reading).catch(() => undefined);
  const known = file.store.find({ kind, options, reading, digest });
  if (known && questionOf(kind).isSettled(known.result) && known.run.reading.weights === reading.weights)
    inquiry.show(known);
  else await inquiry.ask(options, reading);
}

export async function addVertex(inquiry: Inquiry, isExcluded = false): Promise<void> {
  const { uri, run, file } = inquiry;
  const vertex = await askForVertex(file.inspector, uri, run.reading, run.options, { isExcluded });
  if (vertex) await changeQuestion(inquiry, askedAbout(run.options, vertex, !isExcluded));
}

/** The box refuses a name that the graph does not have, or that cannot stand beside those of the question. */
export async function askForVertex(
  inspector: Inspector,
  uri: vscode.Uri,
  reading: ReadOptions,
  options: AnyOptions,
  { value, isExcluded }: { readonly value?: string; readonly isExcluded?: boolean },
): Promise<string | undefined> {
  const validateInput = async (text: string): Promise<string | undefined> => {
    if (text.trim() === '') return undefined;
    const question = {
      complement: options.complement,
      ...askedAbout(options, text.trim(), !isExcluded),
      typed: text.trim(),
    };
    // A folder, or a file that cannot be read, has no vertices to offer. Solving it will say what is wrong.
    const fault = (await inspector.askAs(uri, reading, 'faultIn', question).catch(() => undefined))?.fault;
    return fault && plain(fault[0].toUpperCase() + fault.slice(1));
  };
  const title = `Which vertex must the answer ${isExcluded ? 'do without' : 'contain'}?`;
  return (await vscode.window.showInputBox({ title, prompt: "The vertex's id or name", value, validateInput }))?.trim();
}
