import type { ComponentType } from 'react';

export interface ImportProps {
  files: File[];
  onClose(): void;
}

export interface Importer {
  /** What it takes, as the list of formats names it. */
  label: string;
  takes(files: File[]): boolean | Promise<boolean>;
  Dialog: ComponentType<ImportProps>;
}

/** The first that takes the files opens them. */
export const IMPORTERS: readonly Importer[] = [
  // Vector files stay last.
];
