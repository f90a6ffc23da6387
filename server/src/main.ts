#!/usr/bin/env node
import type * as command from './command.js';
import { loadPrecompiled } from './precompiled.js';

const argv = process.argv.slice(2);
// A plug-in may import the library, and must then share its modules with the command.
const { runCommand } = argv.some((argument) => argument.startsWith('--plugin'))
  ? await import('./command.js')
  : (loadPrecompiled('./command.js') as typeof command);
await runCommand(argv);
