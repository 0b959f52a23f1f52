/**
 * Lets time travel keep an app from changing its state. `stops` gets the handle that is about to be written and a
 * function that tries the write again, and says whether to leave the write undone.
 */
export const writeGate: { stops: ((handle: object, retry: () => void) => boolean) | undefined } = { stops: undefined };
