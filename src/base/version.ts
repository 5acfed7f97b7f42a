import { version } from '../../package.json';

/** The release of Ariadne. Results and checkpoints name it, so that a proof can be traced to the code that made it. */
export const VERSION: string = version;
