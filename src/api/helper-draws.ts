// The little that the helpers' inner code asks of a source of numbers. Every module and state has both.

/** A source of integers. */
export interface IntegerDraws {
  /** An integer in [0, bound), for a safe integer `bound` ≥ 1. */
  fullInt(bound: number): number;
}

/** A source of fractions. */
export interface FractionDraws {
  /** A number in [0, 1]. */
  float(): number;
}
