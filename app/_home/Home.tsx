'use client';

import type { ReactNode } from 'react';
import { Logo } from '../_ui/Logo';
import styles from './home.module.css';
import { NewScenario } from './NewScenario';
import { ProfileButton } from './ProfileButton';
import { ScenarioList } from './ScenarioList';
import { useLibrary } from './use-library';

export function Home(): ReactNode {
  const library = useLibrary();
  return (
    <>
      <header className={styles.bar}>
        <Logo />
        {/* A browser with no scenario may have no cookie yet, and its name would change on each visit. */}
        {!!library.scenarios?.length && <ProfileButton />}
      </header>
      <main className={styles.home}>
        <ScenarioList library={library} />
        <NewScenario />
      </main>
    </>
  );
}
