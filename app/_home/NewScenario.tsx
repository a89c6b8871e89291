'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { createScenario } from '@/lib/collab/api';
import { linkPath } from '@/lib/collab/link';
import { buildFromTiles } from '@/lib/collab/tiles-api';
import { isBundleName } from '@/lib/formats/file-types';
import type { Recipe } from '@/lib/scenario/records/generator';
import { newWater } from '@/lib/scenario/records/head';
import type { Place } from '@/lib/scenario/records/import-settings';
import { tidyName } from '@/lib/scenario/records/name';
import { newRoute } from '@/lib/scenario/records/route';
import { Button, currentUnits, Dialog, dismissNotice, showFault, useJob } from '../_ui';
import { jobs, releaseFileWorkers } from '../_workers/jobs';
import { GeneratorForm } from './GeneratorForm';
import styles from './home.module.css';
import { ImportDialog, type TerrainFiles } from './ImportDialog';
import { OpenBundle } from './OpenBundle';
import { PlaceForm } from './PlaceForm';
import { useFiles } from './use-files';

const SAVING = 'Saving the terrain…';

export function NewScenario(): ReactNode {
  const router = useRouter();
  // Files can be dropped on an open dialog, and the count gives them a new one.
  const [chosen, setChosen] = useState<(TerrainFiles & { count: number }) | null>(null);
  // Its progress is its title. So is its result, where the dialog must stay while the page is being left.
  const job = useJob<string | undefined, string>();
  const title = job.progress ?? job.result;
  const choose = (next: TerrainFiles): void => setChosen({ ...next, count: (chosen?.count ?? 0) + 1 });
  const { input, pick, isOver } = useFiles((files) => choose({ files }));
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
      ...newWater(waterLevel),
      zones: [],
      routes: [newRoute('Route 1', currentUnits().id)],
    };
    router.push(linkPath(await createScenario(content, terrain, signal)));
  }

  const run: typeof job.start = (work) => {
    if (title) return;
    dismissNotice();
    job.start(work, { onFault: showFault });
  };

  function generate(recipe: Recipe): void {
    run(async (signal, show) => {
      show('Generating the terrain…');
      const bytes = await jobs.files.generate({ recipe }, { signal }).finally(releaseFileWorkers);
      show(SAVING);
      await create(`Landscape ${recipe.seed}`, bytes, signal, recipe.waterLevel);
      return SAVING;
    });
  }

  function showPlace(place: Place): void {
    run(async (signal, show) => {
      show('Fetching map tiles…');
      return void choose(await fetchPlace(place, signal));
    });
  }

  return (
    <section id="new" className={styles.choices} aria-labelledby="new-title">
      <h2 id="new-title">New scenario</h2>
      <GeneratorForm onCreate={generate} />
      <section className={styles.drop} data-over={isOver}>
        <h3>Open a file</h3>
        <Button onClick={pick}>Choose files</Button>
        <p>
          Or drop it on this page: GeoTIFF, GeoPackage, a grid, a heightmap, a zip of tiles, or a .trasa
          scenario.
        </p>
        {input}
      </section>
      <PlaceForm onPlace={showPlace} />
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
      {title && (
        <Dialog title={title} closeLabel="Cancel" onClose={job.cancel}>
          <progress aria-label={title} style={{ width: '100%' }} />
        </Dialog>
      )}
    </section>
  );
}

/** The terrain of a place as a file, so that it gets the preview and the choices of any other. */
async function fetchPlace(place: Place, signal: AbortSignal): Promise<TerrainFiles> {
  const { terrain, missingTiles } = await buildFromTiles(place, signal);
  const name = `${degrees(place.latitude, 'N', 'S')}, ${degrees(place.longitude, 'E', 'W')}`;
  return {
    files: [new File([terrain], name)],
    note: missingTiles > 0 ? `Map tiles that are missing, and left as holes: ${missingTiles}.` : undefined,
  };
}

function degrees(value: number, positive: string, negative: string): string {
  return `${Number(Math.abs(value).toFixed(4))}° ${value < 0 ? negative : positive}`;
}
