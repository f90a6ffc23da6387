import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority } from 'node:os';
import { expect, test } from 'vitest';
import { Client } from '../bench/client.mjs';
import { SERVER } from '../support/client.js';

const appliesHere = process.platform === 'linux' && availableParallelism() <= 4 && getPriority() < 19;

test.runIf(appliesHere)("the server lowers the priority of V8's helpers, and keeps its own", () =>
  Client.with({ command: [process.execPath, SERVER, '--stdio'] }, ({ child }) => {
    const threads = readdirSync(`/proc/${child.pid}/task`).map(Number);
    expect(getPriority(child.pid)).toBe(getPriority());
    expect(threads.filter((thread) => getPriority(thread) > getPriority()).length).toBeGreaterThanOrEqual(4);
  }),
);
