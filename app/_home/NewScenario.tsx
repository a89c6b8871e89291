'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { createScenario, linkPath } from '@/lib/collab/api';
import { messageOf } from '@/lib/input-error';
import type { Recipe } from '@/lib/scenario/records/generator';
import { tidyName } from '@/lib/scenario/records/name';
import { newRoute } from '@/lib/scenario/records/route';
import { Dialog } from '../_ui/Dialog';
import { dismissNotice, showNotice } from '../_ui/Notice';
import { startTerrainWorker } from '../_workers/terrain-worker';
import { FileDrop } from './FileDrop';
import { GeneratorForm } from './GeneratorForm';
import styles from './home.module.css';
import { ImportDialog, type TerrainFiles } from './ImportDialog';

export function NewScenario(): ReactNode {
  const router = useRouter();
  // Files can be dropped on an open dialog, and the count gives them a new one.
  const [chosen, setChosen] = useState<(TerrainFiles & { count: number }) | null>(null);
  const [work, setWork] = useState<{ title: string; stop: AbortController } | null>(null);
  const choose = (next: TerrainFiles): void =>
    setChosen(next.files.length > 0 ? { ...next, count: (chosen?.count ?? 0) + 1 } : null);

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

  async function generate(settings: Recipe): Promise<void> {
    if (work) return;
    const stop = new AbortController();
    const worker = startTerrainWorker();
    stop.signal.addEventListener('abort', () => worker.close());
    setWork({ title: 'Generating the terrain…', stop });
    try {
      const { bytes } = await worker.call((api) => api.generate(settings));
      setWork({ title: 'Saving the terrain…', stop });
      await create(`Landscape ${settings.seed}`, bytes, stop.signal, settings.waterLevel);
    } catch (error) {
      if (!stop.signal.aborted) showNotice('fault', messageOf(error));
      setWork(null);
    } finally {
      worker.close();
    }
  }

  return (
    <div className={styles.choices}>
      <GeneratorForm onCreate={(settings) => void generate(settings)} />
      <FileDrop onFiles={(files) => choose({ files })} />
      {chosen && (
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
    </div>
  );
}
