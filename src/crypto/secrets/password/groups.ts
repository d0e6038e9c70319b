import type { PasswordRules } from './rules.ts';

/** Characters that count for the same requirements. */
export interface Group {
  characters: string[];
  counts: boolean[];
}

/** The groups of the alphabet, in its order. There are eight at most. */
export function groupsOf({ alphabet, requirements }: PasswordRules): Group[] {
  const sets = requirements.map(({ characters }) => new Set(characters));
  const groups = new Map<string, Group>();
  for (const character of alphabet) {
    const counts = sets.map((set) => set.has(character));
    const group = groups.get(counts.join()) ?? { characters: [], counts };
    groups.set(counts.join(), group);
    group.characters.push(character);
  }
  return [...groups.values()];
}

/** The weight of each group, where a character gains a factor for each requirement that it counts for. */
export function weightsOf(groups: Group[], factors: number[]): number[] {
  return groups.map(({ characters, counts }) =>
    factors.reduce(
      (weight, factor, i) => (counts[i] ? weight * factor : weight),
      characters.length,
    ),
  );
}

/** The sum of `values`, one for each group, over the groups that are `wanted`. */
export function sumOver(
  groups: Group[],
  values: number[],
  wanted: (group: Group) => boolean,
): number {
  return values.reduce((sum, value, g) => (wanted(groups[g]) ? sum + value : sum), 0);
}
