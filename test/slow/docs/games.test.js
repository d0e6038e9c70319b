// Each sample of the guide for games does its job, and each check of that fails once the job is broken.
// The samples for browsers and TypeScript are in test/with-tools/frameworks.
import { describe, expect, test } from 'vitest';
import { broken, CHECK_HELPERS, gameFiles } from '../../support/samples.js';
import { runSample } from './run-sample.js';

const FILES = gameFiles();

/** `visit(query)` runs the guide anew at that address. */
const HELPERS = `${CHECK_HELPERS}
let visits = 0;
function visit(query = '?seed=banana') {
  globalThis.location = new URL(query, 'https://example.com/play');
  return import('./game.js?' + visits++);
}
`;

/** A purpose, its check, and the slips that break it, each as the right text and the wrong. */
const PURPOSES = [
  [
    'no seed, or a blank one, starts a new game, which its link starts again',
    `for (const query of ['', '?seed=', '?seed=%20', '?level=2']) {
      const [one, other] = [await visit(query), await visit(query)];
      differ(one.game.random, other.game.random);
      same(JSON.stringify((await visit(one.url.href)).game), JSON.stringify(one.game));
    }`,
    ['Random.State.makeSelfInit().bits()', '(0)'],
    ['?.trim()', ''],
    ["url.searchParams.set('seed', seed);", ''],
  ],
  [
    'any text is a seed, and each gives its own game',
    `const seeds = ['0', '42', 'banana', '2030-05-17', '1'.repeat(20), '1'.repeat(19) + '2', 'a&b=é😀'];
    const games = [];
    for (const seed of seeds) games.push((await visit('?seed=' + encodeURIComponent(seed))).game);
    same(games.map(({ seed }) => seed), seeds);
    same(distinct(games.map(({ random }) => random)), seeds.length);
    same(distinct(games.map(({ world }) => world)), seeds.length);`,
    ['Random.State.make(seed)', 'Random.State.make(Number(seed) % 1e9 || 0)'],
    ["[seed, 'world']", "'world'"],
  ],
  [
    'the daily seed changes at midnight in UTC, in every time zone',
    `const { dailySeed } = await visit();
    for (process.env.TZ of ['Pacific/Auckland', 'America/Los_Angeles']) {
      const seeds = ['17T00:00', '17T23:59', '18T00:00'].map((time) => dailySeed(new Date('2030-05-' + time + 'Z')));
      same([seeds[0] === seeds[1], seeds[1] === seeds[2]], [true, false]);
    }
    assert.match(dailySeed(), /^\\d{4}-\\d\\d-\\d\\d$/);`,
    ['now.toISOString().slice(0, 10)', "now.toLocaleDateString('sv')"],
  ],
  [
    'the hand depends on the seed, and leaves the deck',
    `const games = [];
    for (const seed of 'abcdef') games.push((await visit('?seed=' + seed)).game);
    assert(distinct(games.map(({ hand }) => hand)) > 2);
    for (const { deck, hand } of games) same([...deck, ...hand].sort(), ['ace', 'jack', 'king', 'queen', 'ten']);`,
    ['splice(0, 2)', 'slice(0, 2)'],
    ['shuffle(game.random, ', '('],
  ],
  [
    'encounters follow their weights, and the stock runs down to nothing',
    `const { encounters, game, openChest } = await visit();
    const rats = times(1000, () => encounters.draw(game.random)).filter((name) => name === 'rat');
    assert(Math.abs(rats.length - 700) < 60);
    const left = times(3, game.loot.get);
    const drops = times(120, () => openChest(game));
    same(['coin', 'potion', 'crown'].map((name) => drops.filter((drop) => drop === name).length), left);
    same(drops.at(-1), 'nothing');`,
    ['loot.get(index) - 1', 'loot.get(index)'],
    ["'troll'], [70, 29, 1]", "'troll'], [29, 70, 1]"],
  ],
  [
    'the map depends on the place and the seed alone, and its layers are unrelated',
    `const { game, goldAt, groundAt } = await visit();
    const mapOf = (at, game) => times(400, (i) => at(game, i % 20, -Math.floor(i / 20)));
    const [ground, gold] = [mapOf(groundAt, game), mapOf(goldAt, game)];
    same(mapOf(groundAt, game), ground);
    // From one stream, the two would agree modulo 3, which divides both ranges.
    assert(ground.filter((kind, i) => kind % 3 === gold[i] % 3).length < 200);
    assert(distinct(ground.slice(0, 20)) > 4 && distinct(ground.filter((_, i) => i % 20 === 0)) > 4);
    same(game.world.toJSON(), streams(Random.State.make(['banana', 'world'])).toJSON());`,
    ['x, y, TREASURE', 'x, y, GROUND'],
    ['x, y, GROUND', 'x, 0, GROUND'],
    ["streams(Random.State.make([seed, 'world']))", 'streams(game.random)'],
  ],
  [
    'a named monster depends on its name and the seed alone',
    `const { game, monsterNamed } = await visit();
    const statsOf = (game, i) => Object.values(monsterNamed(game, 'orc ' + i)).slice(1);
    const all = times(50, (i) => statsOf(game, i));
    same(times(50, (i) => statsOf(game, 49 - i)).reverse(), all);
    assert(distinct(all) > 30);
    differ(times(50, (i) => statsOf({ ...game, seed: 'other' }, i)), all);`,
    ["[seed, 'monster', name]", "[seed, 'monster']"],
    ["[seed, 'monster', name]", "['monster', name]"],
    ["Random.State.make([seed, 'monster', name])", 'game.random'],
  ],
  [
    "an entity rolls anew in each turn, and never a tile's numbers",
    `const { attackOf, game, GROUND, TREASURE } = await visit();
    const byId = times(50, (id) => attackOf(game, id));
    assert(distinct(byId) > 35);
    assert(distinct(times(50, (turn) => attackOf({ ...game, turn }, 7))) > 35);
    for (const layer of [GROUND, TREASURE]) {
      differ(byId.map(({ aim }) => aim), times(50, (x) => game.world.at(x, 0, layer).intInRange(1, 20)));
    }`,
    ['id, turn, ENTITIES', 'id, turn'],
    ['id, turn, ENTITIES', 'id, 0, ENTITIES'],
    ['damage: rolls', 'damage: world.at(id, turn, ENTITIES)'],
  ],
  [
    'a save goes on alike in a page that was opened with another seed',
    `const [first, second] = [await visit(), await visit('?seed=other')];
    times(30, () => first.openChest(first.game));
    const loaded = second.load(JSON.stringify(first.game));
    const play = (page, game) => times(80, (i) => [
      page.openChest(game), page.groundAt(game, i, 1), page.goldAt(game, i, 1),
      page.attackOf(game, i), page.monsterNamed(game, 'orc'), game.deck, game.hand,
    ]);
    same(play(second, loaded), play(first, first.game));`,
    ['streams(saved.world)', 'game.world'],
    ['weightedTree(saved.loot)', 'game.loot.copy()'],
    ['Random.State.fromJSON(saved.random)', 'game.random.copy()'],
  ],
  [
    'nested loot loads with its inner table, where JSON alone loses it',
    `const { drawNested, hoard, loadedHoard } = await visit();
    const dropsOf = (table, random = Random.State.make(1)) => times(99, () => drawNested(table, random));
    same(dropsOf(loadedHoard), dropsOf(hoard));
    same(new Set(dropsOf(loadedHoard)), new Set(['coin', 'ruby', 'opal', null]));
    const lossy = weightedTable([undefined, () => 1, new (class { size = 1 })(), weightedTable('a', [1])], [1, 1, 1, 1]);
    same(JSON.parse(JSON.stringify(lossy)).items, [null, null, { size: 1 }, { items: ['a'], weights: [1] }]);`,
    ['loadNested(item.subtable)', 'weightedTable([0], [1])'],
    ['drawNested(item.subtable, random)', 'item'],
  ],
  [
    'only a marked item is taken for a table, at any depth',
    `const { drawNested, game, loadNested } = await visit();
    const buried = (item, depth) => weightedTable([depth ? { subtable: buried(item, depth - 1) } : item], [1]);
    const [sprite, bag] = [{ draw(context) {} }, { items: ['anvil'], weights: [50] }];
    for (const depth of [0, 1, 3]) {
      same(drawNested(buried(sprite, depth), game.random), sprite);
      same(drawNested(loadNested(JSON.parse(JSON.stringify(buried(bag, depth)))), game.random), bag);
    }`,
    ['return item?.subtable ?', 'return item?.draw ? item.draw(random) : item?.subtable ?'],
    ['(item?.subtable ? {', '(item?.weights ? loadNested(item) : item?.subtable ? {'],
  ],
  [
    'undo takes the whole game back, in place, again and again',
    `const { game, openChest, undo } = await visit();
    const [held, checkpoint] = [{ ...game }, JSON.stringify(game)];
    const rounds = times(3, () => {
      const drops = times(40, () => openChest(held));
      Object.assign(game, { turn: 9, boss: 'troll' }).deck.pop();
      undo(game, checkpoint);
      same(JSON.stringify(game), checkpoint);
      assert(game.random === held.random && game.loot === held.loot);
      return drops;
    });
    same(distinct(rounds), 1);`,
    ['restore(game.loot, saved.loot)', 'game.loot'],
    ['restore(game.loot, saved.loot)', 'saved.loot'],
    ['restore(game.random, saved.random)', 'saved.random'],
    ['delete game[key]', ''],
    ['Object.assign(game, saved);', ''],
  ],
];

describe.each(PURPOSES.map(([purpose, check, ...slips]) => [purpose, check, slips]))(
  '%s',
  (_, check, slips) => {
    const run = (guide) => runSample(HELPERS + check, { 'game.js': guide });

    test('holds', () => {
      expect(() => run(FILES['game.js'])).not.toThrow();
    });

    test.each(slips)('fails if %j becomes %j', (right, wrong) => {
      const guide = broken(FILES['game.js'], right, wrong);
      expect(() => run(guide)).toThrow('AssertionError');
    });
  },
);

test("the guide's tests pass, and fail on a wrong seed, a lossy save, or games compared without JSON", () => {
  const { 'game.test.js': tests, 'game.js': guide } = FILES;
  expect(() => runSample(tests, FILES)).not.toThrow();
  for (const [code, game] of [
    [broken(tests, 'make(42)', 'make(0)'), guide],
    [broken(tests, 'JSON.parse(JSON.stringify(value))', 'value'), guide],
    [tests, broken(guide, 'streams(saved.world)', 'streams(Random)')],
  ]) {
    expect(() => runSample(code, { 'game.js': game })).toThrow('AssertionError');
  }
});
