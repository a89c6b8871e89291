/** Every limit is compared with this much slack. */
export const SLACK = 1e-9;
