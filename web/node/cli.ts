import { messageOf, RefusedInput } from '../engine/core.ts';
import { Arguments, UsageError } from './arguments.ts';
import { handlers } from './commands.ts';
import { nodePool, serveIfWorker } from './threads.ts';
import { commands, helpText, type CommandName } from './usage.ts';

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(commands, word);
}

async function run([command, ...words]: string[]): Promise<number> {
  if (command === '--version') {
    console.log(LOWLINE_VERSION);
    return 0;
  }
  if (command === 'help' || [command, ...words].some((word) => word === '--help' || word === '-h')) {
    process.stdout.write(helpText([command, ...words].find(isCommand)));
    return 0;
  }
  if (!isCommand(command)) throw new UsageError(command ? `there is no command "${command}"` : 'a command is missing');
  const args = new Arguments(command, words);
  const pool = await nodePool(new URL(import.meta.url));
  try {
    return await handlers[command](pool, args);
  } finally {
    pool.close();
  }
}

function report(error: unknown): number {
  if (error instanceof UsageError) {
    console.error(`lowline: ${error.message}\nSee "lowline --help".`);
    return 2;
  }
  console.error(`lowline: ${error instanceof RefusedInput ? '' : 'the work failed: '}${messageOf(error)}`);
  return 1;
}

if (!serveIfWorker()) {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? 0 : report(error)),
  );
  process.exitCode = await run(process.argv.slice(2)).catch(report);
}
