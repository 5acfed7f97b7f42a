import { CHECKPOINT_VERSION, type Checkpoint } from '../solve/checkpoint/format';
import { ChecksummedFormat } from './checksummedFile';

/** The stored form of a checkpoint: `encode` and `decode`, or `save` and `load`. docs/long-runs.md describes it. */
export const checkpointFile = new ChecksummedFormat<Checkpoint>(
  'checkpoint',
  CHECKPOINT_VERSION,
  async () => (await import('../solve/checkpoint/schema')).checkpointSchema,
);
