// Loaded before the command in a training run. When that ends, it saves what V8 has compiled of each script.
import { writeFileSync } from 'node:fs';
import v8 from 'node:v8';
import vm from 'node:vm';

const scripts = new Map();

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    scripts.set(options.filename, this);
  }
};

// V8 takes bytecode only under the flags that it was saved with, and a start loads it under the usual ones.
v8.setFlagsFromString = () => {};

process.on('exit', () => {
  for (const [url, script] of scripts) writeFileSync(new URL(`${url}.bin`), script.createCachedData());
});
