/** Metres in the international foot. */
export const FOOT = 0.3048;
