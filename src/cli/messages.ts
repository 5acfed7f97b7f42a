// Warnings, errors and exit codes. All that goes to standard error passes through here, except the progress bar.
import { type Diagnostic, InputError } from '../base/inputError';
import { AddressSpaceError } from '../kernel/instantiate';
import { stderr } from './channel';
import { escapeControls } from './escape';

export const EXIT = { ok: 0, notAClique: 1, badInput: 2, ourFault: 70 } as const;

export function tell(message: string): void {
  stderr.write(`${escapeControls(message)}\n`);
}

export function warn(name: string, warnings: readonly Diagnostic[]): void {
  for (const { file = name, line, message } of warnings) {
    const place = escapeControls(line === undefined ? file : `${file}:${line}`);
    stderr.write(`${place}: ${stderr.paint('yellow', 'warning:')} ${escapeControls(message)}\n`);
  }
}

/** Explains an error, and returns the exit code for it. `file` is what was being worked on. */
export function reportFailure(error: unknown, file = 'ariadne'): number {
  if (error instanceof InputError) {
    tell(error.inFile(file).message);
    return EXIT.badInput;
  }
  if (error instanceof AddressSpaceError) {
    tell(`ariadne: ${error.message}`);
    return EXIT.badInput;
  }
  if (error instanceof RangeError && /alloca|memory/i.test(error.message)) {
    tell(`${file}: there is not enough memory for this graph`);
    return EXIT.badInput;
  }
  tell(`${file}: a fault in Ariadne itself. Please report it, with these lines:`);
  for (const line of String((error instanceof Error && error.stack) || error).split('\n')) tell(line);
  return EXIT.ourFault;
}
