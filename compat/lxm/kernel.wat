;; L64X128 with 64-bit arithmetic; portable.ts is the same on 32-bit halves.
;; Memory holds the state (a, s, x0, x1) in its first 32 bytes, and the output after it.
(module
  (memory (export "memory") 1)

  ;; Writes $count outputs, at least one, and moves the state on.
  (func (export "run") (param $count i32)
    (local $at i32)
    (local $a i64) (local $s i64) (local $x0 i64) (local $x1 i64) (local $z i64)
    (local.set $a (i64.load (i32.const 0)))
    (local.set $s (i64.load (i32.const 8)))
    (local.set $x0 (i64.load (i32.const 16)))
    (local.set $x1 (i64.load (i32.const 24)))
    (local.set $count (i32.shl (local.get $count) (i32.const 3)))

    (loop $next
      ;; The output mixes the sum of the two sub-generators.
      (local.set $z (i64.add (local.get $s) (local.get $x0)))
      (local.set $z (i64.mul
        (i64.xor (local.get $z) (i64.shr_u (local.get $z) (i64.const 32)))
        (i64.const 0xdaba0b6eb09322e3)))
      (local.set $z (i64.mul
        (i64.xor (local.get $z) (i64.shr_u (local.get $z) (i64.const 32)))
        (i64.const 0xdaba0b6eb09322e3)))
      (i64.store offset=32 (local.get $at)
        (i64.xor (local.get $z) (i64.shr_u (local.get $z) (i64.const 32))))

      ;; The linear congruential step.
      (local.set $s
        (i64.add (i64.mul (local.get $s) (i64.const 0xd1342543de82ef95)) (local.get $a)))

      ;; The xoroshiro128 step.
      (local.set $x1 (i64.xor (local.get $x0) (local.get $x1)))
      (local.set $x0 (i64.xor
        (i64.xor (i64.rotl (local.get $x0) (i64.const 24)) (local.get $x1))
        (i64.shl (local.get $x1) (i64.const 16))))
      (local.set $x1 (i64.rotl (local.get $x1) (i64.const 37)))

      (br_if $next
        (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $count))))

    (i64.store (i32.const 8) (local.get $s))
    (i64.store (i32.const 16) (local.get $x0))
    (i64.store (i32.const 24) (local.get $x1))))
