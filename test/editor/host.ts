// Runs the Mocha suite of suite/ inside a real extension host. Arguments keep the tests whose title matches one.
import { runInHost, runSuite } from './harness/hostSuite';

void runSuite(runInHost);
