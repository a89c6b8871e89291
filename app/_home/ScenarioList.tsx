import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ScenarioSummary } from '@/lib/collab/protocol';
import { Button, Fault } from '../_ui';
import styles from './library.module.css';
import { ScenarioCard } from './ScenarioCard';
import { matches } from './search';
import type { Library } from './use-library';

interface Shelf {
  label: string;
  holds(scenario: ScenarioSummary): boolean;
  whenEmpty: string;
}

const SHELVES: Shelf[] = [
  {
    label: 'All',
    holds: ({ binnedAt }) => !binnedAt,
    whenEmpty: 'All your scenarios are in the bin. Restore one, open an example, or start a new one.',
  },
  {
    label: 'Mine',
    holds: ({ binnedAt, role }) => !binnedAt && role === 'owner',
    whenEmpty: 'Scenarios that you create or duplicate appear here.',
  },
  {
    label: 'Shared with me',
    holds: ({ role }) => role !== 'owner',
    whenEmpty: "Open a teammate's link, and their scenario appears here.",
  },
  {
    label: 'Bin',
    holds: ({ binnedAt }) => !!binnedAt,
    whenEmpty: 'The bin is empty. What you put in it stays until you delete it for good.',
  },
];

export function ScenarioList({ library }: { library: Library }): ReactNode {
  const { scenarios, fault } = library;
  const [shelf, setShelf] = useState(SHELVES[0]);
  const [query, setQuery] = useState('');
  const found =
    scenarios?.filter(({ name, role, ownerName }) =>
      matches(role === 'owner' ? name : `${name} ${ownerName}`, query),
    ) ?? [];
  const shown = found.filter(shelf.holds);

  return (
    <section className={styles.library} aria-labelledby="scenarios">
      <h1 id="scenarios">Your scenarios</h1>
      {!!scenarios?.length && (
        <div className={styles.filters}>
          <nav aria-label="Shelves">
            {SHELVES.map((each) => (
              <button key={each.label} aria-pressed={each === shelf} onClick={() => setShelf(each)}>
                {each.label} <span>{found.filter(each.holds).length}</span>
              </button>
            ))}
          </nav>
          <label className={styles.search}>
            <Search size={15} />
            <input
              type="search"
              aria-label="Search"
              placeholder="Search"
              value={query}
              onChange={({ target }) => setQuery(target.value)}
            />
          </label>
        </div>
      )}
      {fault && (
        <div className={styles.fault}>
          <Fault className="" onServerBack={() => void library.refresh()}>
            {fault}
          </Fault>
          <Button onClick={() => void library.refresh()}>Try again</Button>
        </div>
      )}
      {!scenarios && !fault && <p className={styles.empty}>Loading…</p>}
      {!!scenarios?.length && shown.length === 0 && (
        <p className={styles.empty}>
          {query.trim()
            ? `Nothing here matches “${query.trim()}”. Try fewer letters, or another shelf.`
            : shelf.whenEmpty}
        </p>
      )}
      <ul className={styles.cards}>
        {shown.map((scenario) => (
          <ScenarioCard key={scenario.id} scenario={scenario} perform={library.perform} />
        ))}
      </ul>
    </section>
  );
}
