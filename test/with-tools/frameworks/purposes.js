// What the files of docs/frameworks.md are for: a script that checks each purpose, and slips that break it.

/** `dropsOf(seed)` is what the chest gives, worked out with no store and no JSON. */
const CHEST = `function dropsOf(seed) {
  const [random, stock] = [Random.State.make(seed), [7, 4, 1]];
  return times(12, () => {
    const index = weightedTree([0, 1, 2], stock).draw(random);
    stock[index]--;
    return ['coin', 'potion', 'crown'][index];
  });
}
const DROPS = dropsOf('a');
const disk = new Map();
const localStorage = { getItem: (key) => disk.get(key) ?? null, setItem: (key, text) => disk.set(key, text) };
`;

const PINIA = `${CHEST}
const { createPinia, defineStore } = await import('pinia');
const { default: persisted } = await import('pinia-plugin-persistedstate');
const { createApp, nextTick } = await import('vue');
globalThis.window = { localStorage };
function open(useStore) {
  const pinia = createPinia().use(persisted);
  createApp({}).use(pinia);
  return useStore(pinia);
}
`;

/** `inSvelte(code)` compiles a module with runes, as for a browser, and imports it. */
const SVELTE = `import { writeFileSync } from 'node:fs';
import { compileModule } from 'svelte/compiler';
function inSvelte(code) {
  writeFileSync('runes.js', compileModule(code, { generate: 'client' }).js.code);
  return import('./runes.js');
}
`;

const STALE_LOOT = ['chest.js', 'loot: loot.toJSON(), ', ''];
const STALE_STATE = ['chest.js', 'random: random.toJSON(), ', ''];

export const PURPOSES = [
  {
    purpose: 'in Redux the past stays as it was, and replays',
    check: `${CHEST}
      const { game, startStore } = await import('./redux-store.js');
      const [store, action] = [startStore('a'), game.actions.openChest()];
      const past = times(14, () => [store.getState(), JSON.stringify(store.getState()), store.dispatch(action)]);
      same(past.slice(1).map(([state]) => state.drop), [...DROPS, 'nothing']);
      for (const [i, [state, text]] of past.slice(0, -1).entries()) {
        same([JSON.stringify(state), game.reducer(state, action)], [text, past[i + 1][0]]);
      }`,
    slips: [STALE_LOOT, STALE_STATE, ['redux-store.js', 'newGame(seed)', 'newGame(42)']],
  },
  {
    purpose: 'in Immer a state or a tree itself changes the past, as the page warns',
    check: `import { produce } from 'immer';
      const past = { random: Random.State.make(1), loot: weightedTree('ab', [1, 1]) };
      produce(past, ({ loot, random }) => loot.set(0, random.int(1)));
      differ(past.random, Random.State.make(1));
      same(past.loot.get(0), 0);`,
    slips: [],
  },
  {
    purpose: 'in Svelte and Valtio a snapshot of the JSON takes back both the dice and the loot',
    check: `${CHEST}${SVELTE}
      import { proxy, snapshot } from 'valtio/vanilla';
      import { newGame, openChest } from './chest.js';
      const svelte = await inSvelte(\`import { newGame, openChest } from './chest.js';
        let game = $state(newGame('a'));
        export const open = () => (game = openChest(game)).drop;
        export const take = () => $state.snapshot(game);
        export const undo = (taken) => (game = taken);\`);
      const store = proxy({ game: newGame('a') });
      const valtio = {
        open: () => (store.game = openChest(store.game)).drop,
        take: () => snapshot(store).game,
        undo: (taken) => (store.game = taken),
      };
      for (const { open, take, undo } of [svelte, valtio]) {
        const [first, taken] = [times(3, open), take()];
        times(5, open);
        undo(taken);
        same([...first, ...times(9, open)], DROPS);
      }`,
    slips: [STALE_LOOT, STALE_STATE],
  },
  {
    purpose:
      "Svelte's snapshot keeps a state as it was but shares a tree's weights, as the page warns",
    check: `${SVELTE}
      console.warn = () => {}; // In development, Svelte warns that it cannot clone the tree's functions.
      const { game, taken } = await inSvelte(\`import { Random, weightedTree } from 'ocaml-random';
        export const game = $state({ random: Random.State.make(1), loot: weightedTree('ab', [1, 1]) });
        export const taken = $state.snapshot(game);\`);
      game.loot.set(0, game.random.int(1));
      same([taken.random, taken.loot.get(0)], [Random.State.make(1).toJSON(), 0]);`,
    slips: [],
  },
  {
    purpose: "Pinia goes on with each seed's own game after each reload",
    check: `${PINIA}
      const { defineGame } = await import('./pinia-store.js');
      const drops = { a: [], b: [] };
      for (const seed of 'ab'.repeat(12)) {
        open(defineGame(seed)).openChest();
        await nextTick();
        drops[seed].push(open(defineGame(seed)).drop);
      }
      same(drops, { a: DROPS, b: dropsOf('b') });`,
    slips: [
      STALE_LOOT,
      STALE_STATE,
      ['pinia-store.js', 'persist: true', 'persist: false'],
      ['pinia-store.js', `:\${seed}`, ''],
    ],
  },
  {
    purpose:
      'Pinia stores nothing for a draw or a set on the objects themselves, as the page warns',
    check: `${PINIA}
      const state = () => ({ random: Random.State.make(1), loot: weightedTree('ab', [1, 1]), turn: 0 });
      const store = open(defineStore('live', { state, persist: true }));
      store.loot.set(0, store.random.int(9));
      await nextTick();
      same(disk.size, 0);
      store.turn++;
      await nextTick();
      same(disk.size, 1);`,
    slips: [],
  },
  {
    purpose: "Zustand goes on with each seed's own game after each reload",
    check: `${CHEST}
      globalThis.window = { localStorage };
      const { startStore } = await import('./zustand-store.js');
      const drops = { a: [], b: [] };
      for (const seed of 'ab'.repeat(12)) {
        startStore(seed).getState().openChest();
        drops[seed].push(startStore(seed).getState().drop);
      }
      same(drops, { a: DROPS, b: dropsOf('b') });`,
    slips: [STALE_LOOT, STALE_STATE, ['zustand-store.js', `:\${seed}`, '']],
  },
  {
    purpose: 'd3 and lodash draw from the state',
    check: `import { lodashOn, paretoOn } from './sources.js';
      for (const use of [(state) => paretoOn(state, 2)(), (state) => lodashOn(state).shuffle(times(20, Number))]) {
        const [one, again, other] = [1, 1, 2].map((seed) => use(Random.State.make(seed)));
        same(one, again);
        differ(one, other);
      }`,
    slips: [
      ['sources.js', '.source(asMathRandom(state))', ''],
      ['sources.js', 'value: asMathRandom(state)', 'value: Math.random'],
    ],
  },
  {
    purpose:
      "d3's normal ignores restore and its Pareto depends on Math, unlike ours, as the page warns",
    check: `import { randomNormal } from 'd3-random';
      import { asMathRandom, exponential, normal, portableExp, restore } from 'ocaml-random';
      import { paretoOn } from './sources.js';
      const [state, start] = [Random.State.make(1), Random.State.make(1)];
      const replays = (draw) => distinct(times(2, () => (restore(state, start), draw()))) === 1;
      same([randomNormal.source(asMathRandom(state))(), () => normal(state)].map(replays), [false, true]);

      const paretos = [paretoOn(state, 3), () => portableExp(exponential(state, 3))];
      const firsts = () => paretos.map((draw) => (restore(state, start), draw()));
      const here = firsts();
      // As on an engine that rounds these otherwise.
      for (const name of ['pow', 'log', 'log1p', 'exp']) {
        const exact = Math[name];
        Math[name] = (...numbers) => exact(...numbers) * (1 + Number.EPSILON);
      }
      same(firsts().map((value, i) => value === here[i]), [false, true]);`,
    slips: [],
  },
  {
    purpose: 'faker.seed reseeds',
    check: `import { faker } from './faker.js';
      faker.setDefaultRefDate('2030-01-01');
      const fixtures = () => [faker.person.fullName(), faker.internet.email(), faker.system.mimeType(), faker.date.past()];
      const after = (seed) => (faker.seed(seed), fixtures());
      for (const seed of [1, 0, [42, 13.37]]) same(after(seed), after(seed));
      differ(after(1), after(2));
      same(after(faker.seed()).length, 4);
      faker.seed(42);
      same(faker.number.float(), Random.State.make(42).float());`,
    slips: [['faker.js', 'restore(state, Random.State.make(seed))', '{}']],
  },
  {
    purpose: 'the terrain is smooth, depends on the seed alone, and has unrelated layers',
    check: `import { terrainOf } from './terrain.js';
      const rowOf = (seed, layer, at = terrainOf(seed)) => times(200, (x) => at(x, 5)[layer]);
      const heights = rowOf('a', 'height');
      same(rowOf('a', 'height'), heights);
      differ(rowOf('b', 'height'), heights);
      differ(rowOf('a', 'rain'), heights);
      assert(heights.slice(1).every((height, x) => Math.abs(height - heights[x]) < 0.3));`,
    slips: [
      ['terrain.js', 'asMathRandom(Random.State.make([seed, name]))', ''],
      ['terrain.js', '[seed, name]', 'seed'],
      ['terrain.js', '[seed, name]', 'name'],
      ['terrain.js', 'height(x / 32, y / 32)', 'height(x, y)'],
    ],
  },
  {
    purpose: "fast-check's cases vary, follow the seed, and replay from a failure's seed and path",
    check: `import fc from 'fast-check';
      import { randomType } from './random-type.js';
      const cases = (seed) => fc.sample(fc.nat(), { randomType, seed, numRuns: 20, unbiased: true });
      same(cases(42), cases(42));
      same(distinct([...cases(42), ...cases(43)]), 40);
      const property = fc.property(fc.array(fc.nat()), (list) => list.length < 5);
      for (const options of [{}, { seed: 1 }, { seed: -0.5 }]) {
        const { seed, counterexamplePath: path, counterexample } = fc.check(property, { randomType, ...options });
        same(fc.check(property, { randomType, seed, path, endOnFailure: true }).counterexample, counterexample);
      }`,
    slips: [
      ['random-type.js', 'state = state.split();', ''],
      ['random-type.js', 'make(seed)', 'make(42)'],
    ],
  },
];
