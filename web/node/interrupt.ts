/** Under npx one press of Ctrl+C arrives twice: from the terminal, and passed on by npx. */
const samePressMilliseconds = 1000;
const exitCodeOfInterrupt = 130;

/** Aborts at the first press of Ctrl+C. A later press ends the program at once. */
export function signalOfCtrlC(): AbortSignal {
  const control = new AbortController();
  let firstPress: number | undefined;
  process.on('SIGINT', () => {
    firstPress ??= performance.now();
    if (performance.now() - firstPress > samePressMilliseconds) process.exit(exitCodeOfInterrupt);
    control.abort();
  });
  return control.signal;
}
