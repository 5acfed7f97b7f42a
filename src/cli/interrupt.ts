const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** npx and timeout pass on a signal that the process has also had directly. That is one request, not two. */
const ECHO_MS = 200;
const GRACE_MS = 500;

export interface Interrupt {
  readonly signal: AbortSignal;
  /** Set once a signal has come. */
  readonly exitCode: number | undefined;
}

/** From now on the first Ctrl-C or SIGTERM asks the work to stop, and a second ends the process. */
export function catchInterrupts(): Interrupt {
  const controller = new AbortController();
  const interrupt = { signal: controller.signal, exitCode: undefined as number | undefined };
  let firstAt = 0;
  for (const [name, code] of Object.entries(EXIT_CODES)) {
    process.on(name, () => {
      if (interrupt.exitCode === undefined) {
        interrupt.exitCode = code;
        firstAt = Date.now();
        controller.abort();
      } else if (Date.now() - firstAt > ECHO_MS) process.exit(code);
    });
  }
  return interrupt;
}

/** For a wait that may never end, such as on a silent pipe: once interrupted, it gets a moment before the exit. */
export async function unlessStuck<T>(wait: Promise<T>, interrupt: Interrupt): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const startTimer = (): void => {
    timer = setTimeout(() => process.exit(interrupt.exitCode), GRACE_MS);
  };
  if (interrupt.signal.aborted) startTimer();
  interrupt.signal.addEventListener('abort', startTimer);
  try {
    return await wait;
  } finally {
    interrupt.signal.removeEventListener('abort', startTimer);
    clearTimeout(timer);
  }
}
