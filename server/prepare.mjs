// `npm install --global git+URL`, which is how pre-commit installs a hook, builds without installing the build's tools.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules')) execSync('npm ci --global=false --ignore-scripts --include=dev', { stdio: 'inherit' });
