import { throwDarts } from './darts.js';

export default (task) => throwDarts(task, () => task.crash && process.exit(1));
