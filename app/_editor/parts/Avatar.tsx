import type { CSSProperties, ReactNode } from 'react';
import type { Profile } from '@/lib/collab/protocol';
import styles from './panels.module.css';

/** Gives an element's styles someone's colour, as `--person`. */
export function inColourOf({ colour }: Pick<Profile, 'colour'>): CSSProperties {
  return { '--person': colour } as CSSProperties;
}

export function Avatar({ person }: { person: Profile }): ReactNode {
  return (
    <span className={styles.avatar} style={inColourOf(person)} aria-hidden>
      {initialsOf(person.name)}
    </span>
  );
}

function initialsOf(name: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? [name];
  return words
    .slice(0, 2)
    .map(([first = '']) => first.toUpperCase())
    .join('');
}
