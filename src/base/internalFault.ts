const OPENING = 'Ariadne has caught a fault of its own, and proves nothing: ';

/** Ariadne has contradicted itself. The input is not to blame, and no result of the run may be shown as proved. */
export class InternalFault extends Error {
  override readonly name = 'InternalFault';

  constructor(cause: string) {
    super(OPENING + cause);
  }

  /** Only the message of an error reaches another thread. */
  static isCause(message: string): boolean {
    return message.startsWith(OPENING);
  }
}
