// `npm test`: sets up, then runs every check that needs nothing outside the checkout, quickest first.
import { installMissing, npmOrExit } from './setup.mjs';

const STEPS = ['build', 'lint', 'typecheck', 'check:layers', 'test:unit', 'test:host', 'test:ui'];

installMissing();
for (const step of STEPS) {
  console.log(`\n== npm run ${step}`);
  npmOrExit(['run', '--silent', step]);
}
console.log('\nAll checks passed.');
