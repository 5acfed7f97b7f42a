/** Ariadne has contradicted itself. The input is not to blame, and no result of the run may be shown as proved. */
export class InternalFault extends Error {
  override readonly name = 'InternalFault';

  constructor(cause: string) {
    super(`Ariadne has caught a fault of its own, and proves nothing: ${cause}.`);
  }
}
