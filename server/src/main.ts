#!/usr/bin/env node
import nodeModule from 'node:module';
import { runCommand } from './command.js';

// Node 22 and later keep compiled code between runs, for the modules that load after this call.
(nodeModule as { enableCompileCache?: () => void }).enableCompileCache?.();
void runCommand(process.argv.slice(2));
