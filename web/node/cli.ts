import { messageOf, RefusedInput, WorkerLost } from '../engine/core.ts';
import { Arguments, UsageError } from './arguments.ts';
import { handlers } from './commands.ts';
import { nodePool, serveIfWorker } from './threads.ts';
import { commands, exitCodes, helpText, type CommandName } from './usage.ts';

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(commands, word);
}

async function run([command, ...words]: string[]): Promise<number> {
  if (command === '--version') {
    console.log(LOWLINE_VERSION);
    return exitCodes.done;
  }
  if (command === 'help' || [command, ...words].some((word) => word === '--help' || word === '-h')) {
    process.stdout.write(helpText([command, ...words].find(isCommand)));
    return exitCodes.done;
  }
  if (!isCommand(command)) throw new UsageError(command ? `there is no command "${command}"` : 'a command is missing');
  const args = new Arguments(command, words);
  const pool = await nodePool(new URL(import.meta.url));
  const code = await handlers[command](pool, args).catch((error: unknown) =>
    error instanceof WorkerLost ? exitCodes.failed : report(error),
  );
  pool.close();
  // Even where another worker has made up for it.
  return pool.failure === undefined ? code : report(new Error(pool.failure));
}

function report(error: unknown): number {
  if (error instanceof UsageError) {
    console.error(`lowline: ${error.message}\nSee "lowline --help".`);
    return exitCodes.wrongUsage;
  }
  if (error instanceof RefusedInput) {
    console.error(`lowline: ${error.message}`);
    return exitCodes.refused;
  }
  console.error(`lowline: Lowline itself failed: ${messageOf(error)}`);
  return exitCodes.failed;
}

if (!serveIfWorker()) {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which changes nothing about how the work went.
    if (error.code === 'EPIPE') return;
    console.error(`lowline: the output cannot be written: ${error.message}`);
    process.exit(exitCodes.failed);
  });
  // The layout matters more than the notes beside it, and there is nowhere left to tell of this.
  process.stderr.on('error', () => undefined);
  process.exitCode = await run(process.argv.slice(2)).catch(report);
}
