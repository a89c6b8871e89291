'use client';

import { Route } from 'lucide-react';
import Link from 'next/link';
import { useEffect, useState, type ReactNode } from 'react';
import { listScenarios } from '@/lib/collab/api';
import type { ScenarioSummary } from '@/lib/collab/protocol';
import { messageOf } from '@/lib/input-error';
import styles from './home.module.css';

export function ScenarioList(): ReactNode {
  const [scenarios, setScenarios] = useState<ScenarioSummary[]>();
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    listScenarios().then(setScenarios, (error: unknown) => setFault(messageOf(error)));
  }, []);

  return (
    <section aria-labelledby="scenarios">
      <h2 id="scenarios">Your scenarios</h2>
      <div className={styles.list}>
        {!scenarios && <p>{fault ?? 'Loading…'}</p>}
        {scenarios?.length === 0 && <p>None yet. Those that you create, or open from a link, appear here.</p>}
        <ul>
          {scenarios?.map(({ id, name, role, editedAt }) => (
            <li key={id}>
              {/* Prefetching the editor would load three.js into the home page. */}
              <Link href={`/s/${id}`} prefetch={false}>
                <Route size={16} />
                <strong>{name}</strong>
                {role !== 'owner' && <span>Shared with you</span>}
                <time dateTime={editedAt}>
                  {new Date(editedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
                </time>
              </Link>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
