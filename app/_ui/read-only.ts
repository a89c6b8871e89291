import { createContext } from 'react';

/** Where it is true, fields show their values and take no input. */
export const ReadOnly = createContext(false);
