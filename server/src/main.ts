#!/usr/bin/env node
import module from 'node:module';
import { runCommand } from './command.js';

// Node 22 and later keep compiled code between runs, for the modules that load after this call.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();
await runCommand(process.argv.slice(2));
