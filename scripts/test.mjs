// `npm test`: sets up, then runs every check that needs nothing outside the checkout, quickest first.
// `npm run check` passes --quick, which leaves out the slow tests and the editor.
import { buildOnce, installMissing, npmOrExit, requireNode } from './setup.mjs';

const STATIC = ['lint', 'typecheck', 'check:layers'];
const IS_QUICK = process.argv.includes('--quick');
const STEPS = IS_QUICK
  ? ['build:kernels', ...STATIC, 'test:quick']
  : [...STATIC, 'test:unit', 'test:work', 'test:host', 'test:ui', 'test:web'];

requireNode('20.19', 'The test tools need');
installMissing();
if (!IS_QUICK) buildOnce();
for (const step of STEPS) {
  console.log(`\n== npm run ${step}`);
  const began = Date.now();
  npmOrExit(['run', '--silent', step]);
  console.log(`== ${step}: passed in ${Math.round((Date.now() - began) / 1000)} s`);
}
console.log('\nAll checks passed.');
