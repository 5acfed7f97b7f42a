#!/usr/bin/env node
// Starts the command. It is apart from run.ts because Node's compile cache serves only files loaded after it is on.
import module from 'node:module';
import { checksAccesses, flagsForLimitedAddresses } from '../platform/node/addressSpace';
import { endWithParent, relaunch } from './relaunch';

// Node has this cache from version 22.1, and checks it against the source by itself.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
const flags = flagsForLimitedAddresses();
if (checksAccesses()) endWithParent();
if (flags.length > 0) relaunch(flags);
else require('./cli.run.js');
