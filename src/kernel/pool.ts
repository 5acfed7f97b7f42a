// Starting a kernel sets aside about 10 GB of addresses, and V8 answers a few such requests with a full garbage
// collection. That costs far more than solving a small graph, so instances are borrowed from a pool and given back.

/** WebAssembly memory never shrinks. An instance that has grown past this is left to the garbage collector. */
const MOST_KEPT_BYTES = 2 ** 25;
/** Solves that overlap each need an instance, and this many stay for the next ones. */
const MOST_IDLE = 4;

/** The idle instances of one kernel. An instance keeps whatever its last user left in it. */
export class Pool<Instance extends { readonly memory: WebAssembly.Memory }> {
  private readonly idle: { deref(): Instance | undefined }[] = [];

  constructor(private readonly start: () => Instance) {}

  /** The instance that was given back last, or a new one. A loan that is never ended only costs a new instance. */
  borrow(): Loan<Instance> {
    let instance: Instance | undefined;
    while (!instance && this.idle.length > 0) instance = this.idle.pop()?.deref();
    return new Loan(instance ?? this.start(), (ended) => {
      const isSmall = ended.memory.buffer.byteLength <= MOST_KEPT_BYTES;
      if (this.idle.push(isSmall ? { deref: () => ended } : new WeakRef(ended)) > MOST_IDLE) this.idle.shift();
    });
  }
}

/** The sole use of an instance. Sharing one by mistake could spoil a proof, so any use after `end` throws. */
export class Loan<Instance> {
  constructor(
    private held: Instance | undefined,
    private readonly giveBack: (instance: Instance) => void,
  ) {}

  get instance(): Instance {
    if (!this.held) throw new Error('A kernel was used after it was given back.');
    return this.held;
  }

  end(): void {
    if (this.held) this.giveBack(this.held);
    this.held = undefined;
  }
}
