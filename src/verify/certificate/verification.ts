// What checking a certificate finds. The fields are public, so they may be added to but never changed.

/** What `ariadne verify --json` prints for a certificate, and what the library's `verifyCertificate` returns. */
export type CertificateVerification = ValidCertificate | InvalidCertificate;

export interface ValidCertificate {
  readonly schema: 1;
  readonly valid: true;
  /** One sentence that says what is proved. */
  readonly description: string;
  /** Whether the bound meets the clique, so that no clique of the question is better. */
  readonly maximum: boolean;
  readonly complement: boolean;
  /** If present, the certificate speaks only of the cliques with this vertex. */
  readonly containing?: string;
  /** And with these too. */
  readonly alsoContaining?: readonly string[];
  /** If present, it speaks only of the cliques without these vertices. */
  readonly excluding?: readonly string[];
  readonly clique: readonly string[];
  readonly size: number;
  /** Present if the certificate is about weights. */
  readonly weight?: number;
  /** No clique is larger, or with `weight` heavier. Absent if the certificate only shows a clique. */
  readonly upperBound?: number;
}

export interface InvalidCertificate {
  readonly schema: 1;
  readonly valid: false;
  /** One sentence that names the line, the step and the fault. */
  readonly description: string;
  /** The first line that fails, from 1. */
  readonly line: number;
  /** The rule that the line uses, such as `class`, or else `header` or `file`. */
  readonly step: string;
}
