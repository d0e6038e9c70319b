// A game that is saved to JSON in mid-run and resumes identically.
//   node examples/saved-game.js                 plays all 12 turns
//   node examples/saved-game.js save game.json  plays 5 and saves
//   node examples/saved-game.js load game.json  plays the other 7
import { readFileSync, writeFileSync } from 'node:fs';
import { choice, normal, Random, weightedTable } from 'ocaml-random';

const loot = weightedTable(['nothing', 'a potion', 'a sword', 'a crown'], [60, 25, 14, 1]);

function playUntil(game, lastTurn) {
  const { random } = game;
  while (game.turn < lastTurn) {
    game.turn++;
    const monster = choice(random, ['rat', 'goblin', 'troll']);
    game.health -= Math.max(0, Math.round(normal(random, 6, 3)));
    game.gold += random.intInRange(1, 20);
    const found = loot.draw(random);
    console.log(`${game.turn}: a ${monster} drops ${found}; ${game.health} hp, ${game.gold} gold`);
  }
}

function load(file) {
  const saved = JSON.parse(readFileSync(file, 'utf8'));
  for (const name of ['turn', 'health', 'gold']) {
    if (!Number.isInteger(saved?.[name])) throw new Error(`${file}: ${name} must be an integer`);
  }
  return { ...saved, random: Random.State.fromJSON(saved.random) };
}

const [mode, file = 'game.json'] = process.argv.slice(2);
if (![undefined, 'save', 'load'].includes(mode)) {
  console.error('Usage: node examples/saved-game.js [save|load] [file]');
  process.exit(2);
}
const game =
  mode === 'load'
    ? load(file)
    : { turn: 0, health: 100, gold: 0, random: Random.State.make('the first dungeon') };

playUntil(game, mode === 'save' ? 5 : 12);
// JSON.stringify calls the state's toJSON.
if (mode === 'save') writeFileSync(file, JSON.stringify(game));
