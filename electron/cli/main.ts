import { CommanderError } from 'commander';
import { messageOf } from '#shared/contract/errors.ts';
import { systemCodeOf } from '../services/failures.ts';
import { createProgram, withCommand, withIncludedFlags, withOwnFlags } from './program.ts';
import { printError } from './terminal.ts';

const BAD_FILE = 1;
const BAD_USAGE = 2;

process.stdout.on('error', (error) => {
  // A reader such as `head` may stop listening early.
  if (systemCodeOf(error) === 'EPIPE') return;
  printError(`standard output: ${messageOf(error)}`);
  process.exitCode = BAD_FILE;
});

// Passing a file size limit should fail the write. Unheard, write-file-atomic would die of it.
process.on('SIGXFSZ', () => undefined);

const program = createProgram();
withIncludedFlags(program, withOwnFlags(program, withCommand(program, process.argv.slice(2))))
  .then((args) => program.parseAsync(args, { from: 'user' }))
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    } else {
      printError(messageOf(error));
      process.exitCode ??= BAD_FILE;
    }
  });
