import { checkSurplus } from '../../api/surplus.ts';
import { chosenGenerator, type GeneratorOption } from '../entropy/default.ts';
import { bytesFrom } from '../generators/supplied.ts';

/** The 64 digits, in ASCII order so that IDs sort as text. */
const DIGITS = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const RANDOM_BYTES = 9;

/** The last ID as a number: 48 bits of milliseconds, then 72 random bits. */
let last: bigint | undefined;

/**
 * A Firebase push ID: 8 characters of time and 12 random ones. Each sorts after the one before in this
 * thread, also if the clock stands still or steps back. Throws `InvalidArgument` for a bad option.
 */
export function firebasePushId(options: GeneratorOption = {}): string {
  checkSurplus('firebasePushId', arguments, 1);
  const call = 'firebasePushId';
  const generator = chosenGenerator(call, options);

  const time = BigInt(Math.max(0, Math.floor(Date.now())));
  // Counting on from the last ID carries into its time if the random part is used up.
  last =
    last !== undefined && time <= last >> 72n
      ? last + 1n
      : bytesFrom(call, generator, RANDOM_BYTES).reduce(
          (id, byte) => (id << 8n) | BigInt(byte),
          time,
        );

  let text = '';
  for (let shift = 114n; shift >= 0n; shift -= 6n) text += DIGITS[Number((last >> shift) & 63n)];
  return text;
}
