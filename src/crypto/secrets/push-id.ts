import { checkSurplus } from '../../api/surplus.ts';
import { toHex } from '../../platform/bytes.ts';
import { chosenGenerator, type GeneratorOption } from '../entropy/default.ts';
import { bytesFrom } from '../generators/supplied.ts';

/** The 64 digits, in ASCII order so that IDs sort as text. */
const DIGITS = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const RANDOM_BYTES = 9;

/** The random step while the clock is behind. With a longer one, a busy program's IDs would outrun it. */
const STEP_BITS = 56;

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
  const random = (): bigint => BigInt(`0x${toHex(bytesFrom(call, generator, RANDOM_BYTES))}`);
  // Going on from the last ID carries into its time if the random part is used up.
  if (last === undefined || time > last >> 72n) last = (time << 72n) | random();
  else last += 1n + (time < last >> 72n ? BigInt.asUintN(STEP_BITS, random()) : 0n);

  let text = '';
  for (let shift = 114n; shift >= 0n; shift -= 6n) text += DIGITS[Number((last >> shift) & 63n)];
  return text;
}
