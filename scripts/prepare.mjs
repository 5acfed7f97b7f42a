// Builds the package when npm packs it, or installs it from git or a folder.
import { installMissing, npmOrExit } from './setup.mjs';

// After `npm install --global`, npm's own install of the build tools went to the global folder and not to this one.
installMissing();
npmOrExit(['run', '--silent', 'build']);
