// How responsive the extension is, measured inside a real extension host.
import { join } from 'node:path';
import { buildHostScript, runInHost } from '../../test/editor/harness/hostSuite';

void runInHost(buildHostScript(join(__dirname, 'editorInHost.ts'))).then((code) => {
  process.exitCode = code;
});
