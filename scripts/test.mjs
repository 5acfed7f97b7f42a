// `npm test`: sets up, then runs every check that needs nothing outside the checkout, quickest first.
// `npm run check` passes --quick, which leaves out the slow tests and the editor.
import { realpathSync } from 'node:fs';
import { installMissing, npmOrExit, ROOT, requireNode } from './setup.mjs';

const STATIC = ['lint', 'typecheck', 'check:layers'];
const STEPS = process.argv.includes('--quick')
  ? ['build:kernels', ...STATIC, 'test:quick']
  : ['build', ...STATIC, 'test:unit', 'test:work', 'test:host', 'test:ui', 'test:web'];

requireNode('20.19', 'The test tools need');
installMissing();
for (const step of STEPS) {
  console.log(`\n== npm run ${step}`);
  const began = Date.now();
  npmOrExit(['run', '--silent', step]);
  console.log(`== ${step}: passed in ${Math.round((Date.now() - began) / 1000)} s`);
  if (step === 'build') process.env.ARIADNE_BUILT = realpathSync(ROOT);
}
console.log('\nAll checks passed.');
