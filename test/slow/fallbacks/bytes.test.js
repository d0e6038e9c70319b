import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toUtf8 } from '../../../src/platform/bytes.ts';

test('toUtf8 agrees with TextEncoder, also on lone surrogates', () => {
  const edges = [
    0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff,
  ];
  const unit = fc.oneof(fc.nat(0xffff), fc.constantFrom(...edges));
  fc.assert(
    fc.property(fc.array(unit), (units) => {
      const text = String.fromCharCode(...units);
      expect(toUtf8(text)).toEqual(new TextEncoder().encode(text));
    }),
    { numRuns: 1000 },
  );
});
