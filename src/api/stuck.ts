/** The tries after which a rejection loop gives up. Sound draws pass over half the time, so never get there. */
export const MOST_TRIES = 1000;

/** The error for `call`, whose source of randomness, `what`, has had every try rejected. */
export function stuck(call: string, what: 'state' | 'generator'): Error {
  return new Error(
    `${call}: the ${what} is stuck: try after try was rejected, so its output is not random`,
  );
}
