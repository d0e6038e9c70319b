/** Adds `count`, below 2^30, to the big-endian counter in the last 16 of `bytes`, modulo 2^128. */
export function addToCounter(bytes: Uint8Array, count: number): void {
  for (let i = bytes.length - 1, carry = count; i >= bytes.length - 16 && carry > 0; i--) {
    carry += bytes[i];
    bytes[i] = carry;
    carry >>= 8;
  }
}
