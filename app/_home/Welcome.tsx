import type { ReactNode } from 'react';
import styles from './home.module.css';

/** Stands in for the list of scenarios until there is one. */
export function Welcome(): ReactNode {
  return (
    <div className={styles.welcome}>
      <h1>Find where the road should go, together</h1>
      <p>Pick a terrain, click a start and a goal, and get a road with its earthworks and its price.</p>
    </div>
  );
}
