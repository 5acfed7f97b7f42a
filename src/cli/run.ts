// Runs one command line, and exits once its output has been taken.
import { CommanderError } from 'commander';
import { stderr, stdout } from './channel';
import { EXIT, reportFailure, tell } from './messages';
import { createProgram } from './program';

async function main(): Promise<void> {
  let exitCode: number = EXIT.ok;
  try {
    const program = await createProgram(process.argv[2], (code) => {
      exitCode = code;
    });
    await program.parseAsync(process.argv);
  } catch (error) {
    // Commander has already printed its help or its complaint.
    if (error instanceof CommanderError) exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    else exitCode = reportFailure(error);
  }
  await stdout.drained;
  // A reader that has left, as `head` does, has all that it wanted.
  if (stdout.failure && !['EPIPE', 'ECONNRESET', 'EOF'].includes(stdout.failure.code ?? '')) {
    const cause = stdout.failure.code === 'ENOSPC' ? 'the disk is full' : stdout.failure.message;
    tell(`ariadne: standard output cannot be written: ${cause}`);
    exitCode = Math.max(exitCode, EXIT.badInput);
  }
  await stderr.drained;
  process.exit(exitCode);
}

void main();
