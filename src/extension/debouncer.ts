/** Acts on each subject once requests for it have paused. */
export class Debouncer<Subject> {
  private readonly timers = new Map<Subject, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly pauseMs: number,
    private readonly act: (subject: Subject) => void,
  ) {}

  request(subject: Subject): void {
    clearTimeout(this.timers.get(subject));
    const timer = setTimeout(() => {
      this.timers.delete(subject);
      this.act(subject);
    }, this.pauseMs);
    this.timers.set(subject, timer);
  }

  dispose(): void {
    for (const timer of this.timers.values()) clearTimeout(timer);
  }
}
