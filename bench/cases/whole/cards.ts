// Playouts of a trick-taking game: deal, let four players follow suit at random, and reward the winner.
import { chance, choice, Random, shuffle, weighted } from 'ocaml-random';
import { pureRand } from '../draws.ts';
import { peerChance, peerChoice, peerShuffle, peerWeighted } from '../peer-helpers.ts';
import { type Cases, repeating, type Work } from '../work.ts';

/** The calls that the game needs, on a source `S`. */
interface Helpers<S> {
  shuffle(source: S, items: string[] | Uint8Array): unknown;
  choice<T>(source: S, items: T[]): T;
  chance(source: S, p: number): boolean;
  weighted<T>(source: S, items: T[], weights: number[]): T;
}

const REWARDS = ['coin', 'card', 'gem', 'crown'];
const ODDS = [60, 25, 14, 1];

function playouts<S>(source: S, { shuffle, choice, chance, weighted }: Helpers<S>): Work {
  const deck = Uint8Array.from({ length: 52 }, (_, i) => i);
  const seats = ['north', 'east', 'south', 'west'];

  /** A card of `hand`: of the suit that was led if it has one, and now and then the highest. */
  function play(hand: number[], led: number | undefined): number {
    const following = hand.filter((card) => card % 4 === led);
    const allowed = following.length > 0 ? following : hand;
    const card = chance(source, 0.2) ? Math.max(...allowed) : choice(source, allowed);
    hand.splice(hand.indexOf(card), 1);
    return card;
  }

  return repeating(() => {
    shuffle(source, seats);
    shuffle(source, deck);
    const hands = seats.map((_, seat) => Array.from(deck.subarray(13 * seat, 13 * seat + 13)));
    const tricks = [0, 0, 0, 0];
    for (let trick = 0; trick < 13; trick++) {
      const cards = [play(hands[0], undefined)];
      for (let seat = 1; seat < 4; seat++) cards.push(play(hands[seat], cards[0] % 4));
      tricks[cards.indexOf(Math.max(...cards))]++;
    }
    return seats[tricks.indexOf(Math.max(...tricks))] + weighted(source, REWARDS, ODDS);
  });
}

/** One playout, on each side. */
export const CARD_CASES: Cases = {
  'card game': () => playouts(Random.State.make(42), { shuffle, choice, chance, weighted }),
  'card game on peers': () =>
    playouts(pureRand(), {
      shuffle: peerShuffle,
      choice: peerChoice,
      chance: peerChance,
      weighted: peerWeighted,
    }),
};
