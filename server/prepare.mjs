// Makes up for two faults of `npm install --global git+URL`, which is also how pre-commit installs a hook.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// npm builds without installing the build's tools.
if (!existsSync('node_modules')) execSync('npm ci --global=false --ignore-scripts --include=dev', { stdio: 'inherit' });

// npm links the global folder to its temporary clone, unpacks the package through that link, and deletes the clone.
const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
if (isGlobal === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
