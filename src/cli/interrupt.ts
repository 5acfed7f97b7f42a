// Turns Ctrl-C and SIGTERM into a request to stop, so that the best result so far can still be printed.

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;
type SignalName = keyof typeof EXIT_CODES;

/** npx and timeout pass on a signal that the process has also had directly. That is one request, not two. */
const ECHO_MS = 200;
const GRACE_MS = 500;

/**
 * From the moment that this is made, a first Ctrl-C or SIGTERM asks the work to stop, and a second ends the process.
 */
export class Interrupt {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private first?: { readonly name: SignalName; readonly at: number };

  constructor() {
    for (const name of Object.keys(EXIT_CODES) as SignalName[]) {
      process.on(name, () => {
        this.first ??= { name, at: Date.now() };
        if (Date.now() - this.first.at > ECHO_MS) exitAtOnce(name);
        this.controller.abort();
      });
    }
  }

  /** Set once a signal has come. */
  get exitCode(): number | undefined {
    return this.first && EXIT_CODES[this.first.name];
  }

  /**
   * Awaits something that may never end, such as a silent pipe. If a signal has come, it gets a moment to finish and
   * then the process exits.
   */
  async unlessStuck<T>(wait: Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const startTimer = (): void => {
      if (this.first) timer = setTimeout(exitAtOnce, GRACE_MS, this.first.name);
    };
    startTimer();
    this.signal.addEventListener('abort', startTimer);
    try {
      return await wait;
    } finally {
      this.signal.removeEventListener('abort', startTimer);
      clearTimeout(timer);
    }
  }
}

function exitAtOnce(name: SignalName): never {
  // Node's exit waits for file operations, and one on a named pipe may never end. The signal's own action does not
  // wait, and a shell reports the same code for it. It comes last, after the other handlers have cleaned up.
  if (process.getActiveResourcesInfo().some((resource) => resource.startsWith('FSReq'))) {
    process.on('exit', () => process.removeAllListeners(name).kill(process.pid, name));
  }
  process.exit(EXIT_CODES[name]);
}
