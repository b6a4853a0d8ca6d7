#!/usr/bin/env node
import { CommanderError } from 'commander';
import { messageOf } from '../engine/errors.ts';
import { runCommandLine } from './commands.ts';
import { say, UsageError } from './terminal.ts';

// It is no failure when the program that reads our output closes the pipe early, as `head` does.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

try {
  await runCommandLine(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has already printed its own errors and help.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    say(`error: ${messageOf(error)}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
