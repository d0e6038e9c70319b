// Each sample of docs/parallel.md does its job.
import { testJob } from './sample-jobs.js';

const PAGE = 'docs/parallel.md';

testJob(PAGE, 'function task', 'each seed and index has numbers of its own, in any order', {
  program: (code) => `${code}
    const tasks = [0, 1, 'text'].flatMap((seed) => [0, 1, 2].map((index) => ({ seed, index })));
    const results = tasks.map(task);
    tasks.toReversed().map(task); // → results.toReversed()
    new Set(results.map(String)).size; // → 9
    const tile = streams(Random.State.make(1)).at(2);
    String(task({ seed: 1, index: 2 })) === String([tile.int(1000), tile.int(1000)]); // → false
    const outcome = (input) => { try { task(input) } catch (error) { return error.name } };
    [{ seed: 1 }, { index: 1 }].map(outcome); // → ['InvalidArgument', 'InvalidArgument']`,
  breaks: [
    ['.at(index)', '.at(0)'],
    ["[seed, 'tasks']", "'tasks'"],
    ["[seed, 'tasks']", 'seed'],
  ],
});

testJob(PAGE, 'runTree', 'each task of a tree has numbers of its own, whichever draws first', {
  program: (code) => `${code}
    async function run(waitOf) {
      let started = 0;
      const work = async (_, random) => {
        for (let turns = waitOf(started++); turns > 0; turns--) await null;
        return random.bits();
      };
      return (await runTree(tree, Random.State.make(1), work)).flat(Infinity);
    }
    const results = await run((place) => place);
    await run((place) => 9 - place); // → results
    new Set(results).size; // → 4`,
  breaks: [
    ['random.split()', 'random'],
    ['random.split()', 'random.copy()'],
  ],
});

testJob(PAGE, 'onMessage', 'each message carries its own state through a real port', {
  program: (code) => `import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
    ${code}
    const { port1, port2 } = new MessageChannel();
    for (const message of messages) port1.postMessage(message);
    const answers = messages.map(() => onMessage(receiveMessageOnPort(port2).message));
    const rolls = messages.map(({ state }) => state.int(1000));
    answers; // → [\`north: \${rolls[0]}\`, \`south: \${rolls[1]}\`]
    new Set(rolls).size; // → 2`,
  breaks: [
    ['parent.split()', 'Random.State.make(42).split()'],
    ['Random.State.fromJSON(state)', 'parent'],
  ],
});
