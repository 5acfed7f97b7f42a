#!/usr/bin/env node
// Starts the command. It is apart from run.ts because Node's compile cache serves only files loaded after it is on.
import module from 'node:module';
import { needsRelaunch, relaunch } from './relaunch';

// Node has this cache from version 22.1, and checks it against the source by itself.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
if (needsRelaunch()) relaunch();
else require('./cli.run.js');
