import { ArrowRight } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { send } from '@/lib/collab/request';
import { EXAMPLES, examplePath, type Example } from './examples';
import styles from './examples.module.css';
import { OpenBundle } from './OpenBundle';

/** For a newcomer they fill the page. Later they stand in one row, under the person's own scenarios. */
export function ExampleList({ isFeatured }: { isFeatured: boolean }): ReactNode {
  const [chosen, setChosen] = useState<Example>();
  return (
    <section className={styles.examples} aria-labelledby="examples" data-featured={isFeatured}>
      <header>
        <h2 id="examples">Examples</h2>
        <p className="muted">Each opens as your own copy, with its roads already there.</p>
      </header>
      <ul>
        {EXAMPLES.map((example) => (
          <ExampleCard key={example.id} example={example} onOpen={() => setChosen(example)} />
        ))}
      </ul>
      {chosen && (
        <OpenBundle
          name={`“${chosen.name}”`}
          load={async (signal) => (await send(examplePath(chosen, 'trasa'), { signal })).blob()}
          view={chosen.view}
          onClose={() => setChosen(undefined)}
        />
      )}
    </section>
  );
}

function ExampleCard({ example, onOpen }: { example: Example; onOpen(): void }): ReactNode {
  const summaryId = useId();
  return (
    <li className={styles.card}>
      <img src={examplePath(example, 'jpg')} alt="" />
      <div>
        <h3>
          <button type="button" className="cardLink" aria-describedby={summaryId} onClick={onOpen}>
            {example.name}
            <ArrowRight size={16} />
          </button>
        </h3>
        <p id={summaryId} className="muted">
          {example.summary}
        </p>
        <p className={`muted ${styles.experiment}`}>{example.experiment}</p>
      </div>
    </li>
  );
}
