// How a password comes to be uniform over all that meet its rules.
//
// rules.ts reads the options, and password.ts makes attempts until one meets them. Plain random strings would
// do, but some rules are almost never met by chance. So each of three methods favours the required characters,
// and then drops a candidate with just the chance that undoes this bias:
//
//   planting.ts  If one character of each kind is enough, it puts one of each rare kind at a random place.
//   tilting.ts   For higher counts, it makes the required characters more likely, one place at a time.
//   counting.ts  Where requirements share characters and tilting is slow, it first draws how many of each kind
//                there will be. It works in doubles, while the other two are exact.
//
// methods.ts hands over from tilting to counting, and groups.ts sorts the alphabet for both. Tilting stays, even
// where counting would be quicker, because a seeded generator must go on giving the same passwords.

/**
 * Gives one candidate, or nothing. Every valid password is equally likely to be that candidate, so the
 * first valid one is uniform.
 */
export type Attempt = () => string[] | undefined;
