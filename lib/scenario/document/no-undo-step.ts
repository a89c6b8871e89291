/** As a transaction's origin, it keeps it out of the undo history, which takes only those that have none. */
export const NO_UNDO_STEP = Symbol('no undo step');
