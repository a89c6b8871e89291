import type { WrittenStandard } from '../standard';

/** The standards that follow one source. */
export interface StandardFamily {
  id: string;
  label: string;
  /** Where its figures come from, and which of them are not the source's. */
  source: string;
  /** What its standards are chosen by, such as `Class`. */
  choices: readonly string[];
  standards: readonly FamilyMember[];
}

export interface FamilyMember {
  /** One for each of the family's choices. */
  options: readonly string[];
  standard: WrittenStandard;
}

export const TERRAINS = ['Level', 'Rolling', 'Mountainous'] as const;
