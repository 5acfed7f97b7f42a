// Runs the Mocha suite of suite/ inside a real extension host. Arguments keep the tests whose title matches one.
import { findDesktop, runOnDesktop } from './harness/desktop';
import { runInHost, runSuite } from './harness/hostSuite';

void runSuite(async (script, env) => {
  const desktop = await findDesktop();
  return desktop ? runOnDesktop(desktop, script, env) : runInHost(script, env);
});
