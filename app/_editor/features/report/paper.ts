import { createContext, use } from 'react';

/** All are printed on their side. The pages are laid out for A4, and `zoom` fits them to the others' widths. */
export const PAPERS = { A4: { zoom: 1 }, A3: { zoom: 1.41 }, Letter: { zoom: 0.935 } };
export type Paper = keyof typeof PAPERS;

export const PaperContext = createContext<Paper>('A4');

export function usePaper(): Paper {
  return use(PaperContext);
}
