// Particles that fly through a slab, scatter and are absorbed. Each task has its own numbers.
import { randomExponential, randomNormal } from 'd3-random';
import { chance, exponential, normal, Random, streams } from 'ocaml-random';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { peerChance } from '../peer-helpers.ts';
import { type Cases, repeating } from '../work.ts';

/** The draws of one task. */
interface Physics {
  flight(): number;
  turn(): number;
  isAbsorbed(): boolean;
}

const PARTICLES = 200;
const THICKNESS = 8;

/** How many particles of a task come out at the far side. */
function transmitted({ flight, turn, isAbsorbed }: Physics): number {
  let count = 0;
  for (let particle = 0; particle < PARTICLES; particle++) {
    let [depth, angle] = [0, 0];
    while (depth >= 0 && depth < THICKNESS && !isAbsorbed()) {
      depth += flight() * Math.cos(angle);
      angle += turn();
    }
    if (depth >= THICKNESS) count++;
  }
  return count;
}

/** One task, on each side. */
export const PARTICLE_CASES: Cases = {
  particles() {
    const world = streams(Random.State.make(42));
    return repeating((task) => {
      const r = world.at(task);
      return transmitted({
        flight: () => exponential(r, 1.5),
        turn: () => normal(r, 0, 0.4),
        isAbsorbed: () => chance(r, 0.05),
      });
    });
  },
  'particles on peers'() {
    const parent = xoroshiro128plus(42);
    return repeating(() => {
      // pure-rand's way to streams that do not overlap.
      parent.jump();
      const generator = parent.clone();
      const source = (): number => uniformFloat64(generator);
      return transmitted({
        flight: randomExponential.source(source)(1.5),
        turn: randomNormal.source(source)(0, 0.4),
        isAbsorbed: () => peerChance(generator, 0.05),
      });
    });
  },
};
