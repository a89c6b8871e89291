'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { createScenario, linkPath } from '@/lib/collab/api';
import { isBundleName } from '@/lib/formats/bundle-name';
import type { Recipe } from '@/lib/scenario/records/generator';
import type { Place } from '@/lib/scenario/records/import-settings';
import { tidyName } from '@/lib/scenario/records/name';
import { newRoute } from '@/lib/scenario/records/route';
import { Dialog } from '../_ui/Dialog';
import { dismissNotice, showFault } from '../_ui/Notice';
import { startTerrainWorker } from '../_workers/start';
import { FileDrop } from './FileDrop';
import { GeneratorForm } from './GeneratorForm';
import styles from './home.module.css';
import { ImportDialog, type TerrainFiles } from './ImportDialog';
import { OpenBundle } from './OpenBundle';
import { fetchPlace } from './place-terrain';
import { PlaceForm } from './PlaceForm';

export function NewScenario(): ReactNode {
  const router = useRouter();
  // Files can be dropped on an open dialog, and the count gives them a new one.
  const [chosen, setChosen] = useState<(TerrainFiles & { count: number }) | null>(null);
  const [work, setWork] = useState<{ title: string; stop: AbortController } | null>(null);
  const choose = (next: TerrainFiles): void =>
    setChosen(next.files.length > 0 ? { ...next, count: (chosen?.count ?? 0) + 1 } : null);
  const bundle = chosen?.files.find(({ name }) => isBundleName(name));

  async function create(
    name: string,
    terrain: Uint8Array<ArrayBuffer>,
    signal: AbortSignal,
    waterLevel?: number,
  ): Promise<void> {
    dismissNotice();
    const content = {
      name: tidyName(name) || 'Untitled',
      waterLevel,
      zones: [],
      routes: [newRoute('Route 1')],
    };
    router.push(linkPath(await createScenario(content, terrain, signal)));
  }

  /** Shows a dialog that cancels the job. It stays after a job that succeeds, which may be leaving the page. */
  async function run(title: string, job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (work) return;
    const stop = new AbortController();
    dismissNotice();
    setWork({ title, stop });
    try {
      await job(stop.signal);
    } catch (error) {
      if (!stop.signal.aborted) showFault(error);
      setWork(null);
    }
  }

  function generate(settings: Recipe): Promise<void> {
    return run('Generating the terrain…', async (signal) => {
      const { bytes } = await startTerrainWorker().callOnce((api) => api.generate(settings), signal);
      setWork((now) => now && { ...now, title: 'Saving the terrain…' });
      await create(`Landscape ${settings.seed}`, bytes, signal, settings.waterLevel);
    });
  }

  function showPlace(place: Place): Promise<void> {
    return run('Fetching map tiles…', async (signal) => {
      choose(await fetchPlace(place, signal));
      setWork(null);
    });
  }

  return (
    <section id="new" className={styles.choices} aria-labelledby="new-title">
      <h2 id="new-title">New scenario</h2>
      <GeneratorForm onCreate={(settings) => void generate(settings)} />
      <FileDrop onFiles={(files) => choose({ files })} />
      <PlaceForm onPlace={(place) => void showPlace(place)} />
      {chosen && bundle && (
        <OpenBundle
          key={chosen.count}
          name={bundle.name}
          load={() => bundle}
          onClose={() => setChosen(null)}
        />
      )}
      {chosen && !bundle && (
        <ImportDialog
          key={chosen.count}
          files={chosen.files}
          note={chosen.note}
          onClose={() => setChosen(null)}
          onImport={({ bytes }, signal) => create(chosen.files[0].name.replace(/\.\w+$/, ''), bytes, signal)}
        />
      )}
      {work && (
        <Dialog title={work.title} closeLabel="Cancel" onClose={() => work.stop.abort()}>
          <progress aria-label={work.title} style={{ width: '100%' }} />
        </Dialog>
      )}
    </section>
  );
}
