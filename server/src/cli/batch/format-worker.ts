import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { loadPlugins } from '../../project/load-plugins.js';
import { FileFormatter, type Job, type Task } from './format-file.js';

const port = parentPort as MessagePort;
const task = workerData as Task;
const formatter = new FileFormatter(task);

// Outcomes go back in the order of their jobs.
let queue = loadPlugins(task.plugins);
port.on('message', (job: Job) => {
  queue = queue.then(async () => port.postMessage(await formatter.format(job)));
});
