// Opens the panel's form for how a file is read, on request or for a refusal or a doubt, and asks again with what it gives.
import type { ReadOptions } from '../../formats/names';
import { type AnyOptions, askedBy, questionOf } from '../../questions/index';
import { showError } from '../notify';
import type { Inquiry } from '../runs/inquiry';
import type { Ending } from '../runs/job';
import { readingFor } from '../runs/knownFile';
import { ReadingForm } from '../runs/readingForm';
import type { Run } from '../runs/records';
import { doubtsOf } from '../runs/shown';
import { optionsFor } from '../settings';

/** Resolves to the reading that the user applies, or to nothing if they close the form. */
export async function chooseReading(inquiry: Inquiry, cause?: string): Promise<ReadOptions | undefined> {
  const { id, options, reading } = lastAsked(inquiry);
  const draft = id ? { ...reading, ...(options.weighted && { weighted: true }) } : readingFor(inquiry.file.reading);
  inquiry.form?.close();
  const form = new ReadingForm(inquiry.file, draft, cause);
  inquiry.form = form;
  const chosen = await form.ending;
  if (inquiry.form === form) inquiry.form = undefined;
  // This waits a moment, by which time a question that follows has been asked.
  inquiry.file.changed();
  return chosen;
}

/** Asks the last question again, of the file as the user then says to read it. `given` are a program's options. */
export async function changeReading(
  inquiry: Inquiry,
  given: AnyOptions = {},
  cause?: string,
): Promise<Ending | undefined> {
  const asked = lastAsked(inquiry).options;
  const chosen = await chooseReading(inquiry, cause);
  if (!chosen) return undefined;
  const { uri, kind, file } = inquiry;
  const { weighted, ...reading } = chosen;
  // A size is no weight.
  const weighing = Boolean(weighted) !== Boolean(asked.weighted) && 'weighted' in questionOf(kind).options;
  const options = optionsFor(kind, uri, {
    ...askedBy(kind, { ...asked, ...(weighing && { weighted, atLeast: undefined }) }),
    ...given,
  });
  const ending = await inquiry.ask(options, reading);
  if ('result' in ending) file.keepReading({ options, reading });
  return ending;
}

/** Opens the form once for each refusal, and once for each kind of doubt. It closes again when they are gone. */
export function offerForm(inquiry: Inquiry): void {
  const { run, refusal, form } = inquiry;
  const codes = doubtsOf(inquiry).map(({ code, message }) => code ?? message);
  const cause =
    run.failure || refusal ? lastAsked(inquiry).id : codes.length > 0 ? `${run.digest} ${codes}` : undefined;
  if (form?.cause !== undefined && cause === undefined) form.close();
  if (cause === undefined || cause === inquiry.formCause) return;
  inquiry.formCause = cause;
  if (!form?.view) changeReading(inquiry, {}, cause).catch(showError);
}

function lastAsked({ run, refusal, refused }: Inquiry): Run {
  return (refusal && refused) ?? run;
}
