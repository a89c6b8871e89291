'use client';

import type { ReactNode } from 'react';
import { Logo, UnitsChoice } from '../_ui';
import { ExampleList } from './ExampleList';
import styles from './home.module.css';
import { NewScenario } from './NewScenario';
import { ProfileButton } from './ProfileButton';
import { ScenarioList } from './ScenarioList';
import { useLibrary } from './use-library';

export function Home(): ReactNode {
  const library = useLibrary();
  const isNewcomer = library.scenarios?.length === 0;
  return (
    <>
      <header className={styles.bar}>
        <Logo />
        <a href="#new" className={styles.skip}>
          New scenario
        </a>
        {/* A browser with no scenario may have no cookie yet, and its name would change on each visit. */}
        {library.scenarios && (isNewcomer ? <UnitsChoice /> : <ProfileButton />)}
      </header>
      <main className={styles.home}>
        <div className={styles.scenarios}>
          {isNewcomer ? <Welcome /> : <ScenarioList library={library} />}
          {/* Not before the list has arrived, which would move them from under the pointer. */}
          {(library.scenarios ?? library.fault) && <ExampleList isFeatured={isNewcomer} />}
          {isNewcomer && (
            <p className="muted">
              <b>Your scenarios.</b> None yet. Those that you create, or open from a link, appear here.
            </p>
          )}
        </div>
        <NewScenario />
      </main>
    </>
  );
}

/** Stands in for the list of scenarios until there is one. */
function Welcome(): ReactNode {
  return (
    <div className={styles.welcome}>
      <h1>Find where the road should go, together</h1>
      <p>Pick a terrain, click a start and a goal, and get a road with its earthworks and its price.</p>
    </div>
  );
}
