// The library's entry point: every name here is public and pinned by test/library, and all else is private.

export { type Diagnostic, InputError, type Remedy } from './base/inputError';
export type { CountResult } from './count/result';
export type { FormatName } from './formats/names';
export { verifyCertificate } from './library/certificates';
export { type CountOptions, countCliques } from './library/count';
export * as dynamics from './library/dynamics';
export { type GraphDetails, graphFromEdges } from './library/fromEdges';
export type { Graph, Label } from './library/graph';
export { cliquesOfSize, type MaximalCliques, type MaximalOptions, maximalCliques } from './library/maximal';
export { type ColourOptions, colour, type PartitionOptions, partition } from './library/partition';
export { type ReadGraphOptions, readGraph } from './library/readGraph';
export { type Progress, type Result, type SolveOptions, solve } from './library/solve';
export { verify } from './library/verify';
export type { PartitionResult } from './partition/result';
export type { Method } from './solve/options';
export type { CertificateVerification } from './verify/certificate/verification';
export type { Verification } from './verify/set';
