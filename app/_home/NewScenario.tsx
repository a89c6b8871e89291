'use client';

import type { Remote } from 'comlink';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { createScenario, linkPath } from '@/lib/collab/api';
import { messageOf } from '@/lib/input-error';
import { tidyName } from '@/lib/scenario/records/name';
import { newRoute } from '@/lib/scenario/records/route';
import type { EncodedTerrain, TerrainWorker } from '@/workers/terrain.worker';
import { Dialog } from '../_ui/Dialog';
import { dismissNotice, showNotice } from '../_ui/Notice';
import { startTerrainWorker } from '../_workers/terrain-worker';
import { FileDrop } from './FileDrop';
import { GeneratorForm } from './GeneratorForm';
import styles from './home.module.css';
import { ImportDialog } from './ImportDialog';

type MakeTerrain = (worker: Remote<TerrainWorker>) => Promise<EncodedTerrain>;

export function NewScenario(): ReactNode {
  const router = useRouter();
  const [files, setFiles] = useState<File[]>([]);
  const [work, setWork] = useState<{ title: string; stop: AbortController } | null>(null);

  async function create(
    name: string,
    title: string,
    makeTerrain: MakeTerrain,
    waterLevel?: number,
  ): Promise<void> {
    if (work) return;
    const stop = new AbortController();
    const worker = startTerrainWorker();
    stop.signal.addEventListener('abort', () => worker.close());
    dismissNotice();
    setWork({ title, stop });
    try {
      const { bytes } = await worker.call(makeTerrain);
      setWork({ title: 'Saving the terrain…', stop });
      const content = {
        name: tidyName(name) || 'Untitled',
        waterLevel,
        zones: [],
        routes: [newRoute('Route 1')],
      };
      router.push(linkPath(await createScenario(content, bytes, stop.signal)));
    } catch (error) {
      if (!stop.signal.aborted) showNotice('fault', messageOf(error));
      setWork(null);
    } finally {
      worker.close();
    }
  }

  return (
    <div className={styles.choices}>
      <GeneratorForm
        onCreate={(settings) =>
          void create(
            `Landscape ${settings.seed}`,
            'Generating the terrain…',
            (worker) => worker.generate(settings),
            settings.waterLevel,
          )
        }
      />
      <FileDrop onFiles={setFiles} />
      {files.length > 0 && (
        <ImportDialog
          key={files.map(({ name }) => name).join()}
          files={files}
          onClose={() => setFiles([])}
          onImport={(choices) => {
            setFiles([]);
            void create(files[0].name.replace(/\.\w+$/, ''), `Reading ${files[0].name}…`, (worker) =>
              worker.read(files, choices),
            );
          }}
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
