import type { ReactNode } from 'react';
import styles from './_home/home.module.css';
import { NewScenario } from './_home/NewScenario';
import { ScenarioList } from './_home/ScenarioList';
import { Logo } from './_ui/Logo';

export default function HomePage(): ReactNode {
  return (
    <main className={styles.home}>
      <header>
        <Logo />
        <h1>Find where the road should go, together</h1>
        <p>Pick a terrain, click a start and a goal, and share the link.</p>
      </header>
      <NewScenario />
      <ScenarioList />
    </main>
  );
}
