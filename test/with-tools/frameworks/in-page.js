// Runs in a browser beside the files of docs/games.md. It stores a game, reloads the page, and calls `report`.
import { Random } from 'ocaml-random';
import { encounters, game, goldAt, openChest } from './game.js';
import { resume, store } from './saves.js';

const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
const alike = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const futureOf = (game) => [
  Array.from({ length: 60 }, () => openChest(game)),
  goldAt(game, 3, -4),
  game,
];

/** A database for a state as it is, with no JSON. */
const opening = indexedDB.open('states');
opening.onupgradeneeded = () => opening.result.createObjectStore('states');
await next(opening, 'success');
const states = () => opening.result.transaction('states', 'readwrite').objectStore('states');

/** What the guide's page logs, once its worker has answered. */
function logged() {
  return new Promise((resolve) => {
    console.log = resolve;
    import('./look-ahead.js');
  });
}

function errorOfStoring(value) {
  try {
    return states().put(value, 'never') && 'none';
  } catch ({ name }) {
    return name;
  }
}

async function firstVisit() {
  const firstVisitFindsNoGame = (await resume()) === undefined;
  game.loot.set(2, 30);
  await store(game);
  await next(states().put(game.random, 'latest').transaction, 'complete');
  const bits = game.random.copy().bits();

  postMessage(game.random);
  const posted = Random.State.fromJSON((await next(window, 'message')).data);
  const [answer, future] = [await logged(), futureOf(game)];
  const found = {
    firstVisitFindsNoGame,
    workerGoesOnAlike: alike(answer, { nextDrop: future[0][0], gold: future[1] }),
    postedStateGoesOnAlike: posted.bits() === bits,
    cloningErrors: [game.world, game.loot, encounters].map(errorOfStoring),
  };
  sessionStorage.before = JSON.stringify({ found, future, bits });
  location.reload();
}

async function secondVisit({ found, future, bits }) {
  const clone = (await next(states().get('latest'), 'success')).target.result;
  report({
    ...found,
    storedGameGoesOnAlike: alike(futureOf(await resume()), future),
    storedStateGoesOnAlike: Random.State.fromJSON(clone).bits() === bits,
  });
}

await (sessionStorage.before ? secondVisit(JSON.parse(sessionStorage.before)) : firstVisit());
