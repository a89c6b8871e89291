import { Dices } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { keysOf } from '@/lib/scenario/number-spec';
import { DEFAULT_SIMPLEX, SIMPLEX_NUMBERS } from '@/lib/scenario/records/generator';
import type { SimplexSettings } from '@/lib/terrain/generators/simplex';
import { Button } from '../_ui/Button';
import { Disclosure } from '../_ui/Disclosure';
import { NumberFields } from '../_ui/NumberField';
import { newestOnly } from '../_workers/newest-only';
import { startTerrainWorker } from '../_workers/terrain-worker';
import styles from './home.module.css';

const PREVIEW_SIDE = 320;
const MAIN_KEYS: (keyof SimplexSettings)[] = ['seed', 'size', 'relief'];
const OTHER_KEYS = keysOf(SIMPLEX_NUMBERS).filter((key) => !MAIN_KEYS.includes(key));

export function GeneratorForm({ onCreate }: { onCreate(settings: SimplexSettings): void }): ReactNode {
  const [settings, setSettings] = useState(DEFAULT_SIMPLEX);
  const change = (values: Partial<SimplexSettings>): void => setSettings({ ...settings, ...values });
  const fields = { specs: SIMPLEX_NUMBERS, values: settings, onChange: change };
  return (
    <form
      className={styles.generator}
      onSubmit={(event) => {
        event.preventDefault();
        const mistyped = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
        if (mistyped) mistyped.focus();
        else onCreate(settings);
      }}
    >
      <TerrainPreview settings={settings} />
      <div className={styles.settings}>
        <h2>Generate a landscape</h2>
        <NumberFields {...fields} keys={MAIN_KEYS} />
        <Disclosure title="Shape of the land">
          <NumberFields {...fields} keys={OTHER_KEYS} />
        </Disclosure>
        <div className={styles.actions}>
          <Button look="primary" type="submit">
            Create scenario
          </Button>
          <Button icon={Dices} onClick={() => change({ seed: Math.floor(Math.random() * 100_000) })}>
            Another
          </Button>
        </div>
      </div>
    </form>
  );
}

function TerrainPreview({ settings }: { settings: SimplexSettings }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const paint = useRef<(settings: SimplexSettings) => Promise<unknown>>(null);
  useEffect(() => {
    const worker = startTerrainWorker();
    paint.current = newestOnly(async (next) => {
      const { pixels, width } = await worker.call((api) => api.preview(next, PREVIEW_SIDE));
      canvas.current?.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
    });
    return () => worker.close();
  }, []);
  useEffect(() => void paint.current?.(settings), [settings]);
  return (
    <canvas
      ref={canvas}
      width={PREVIEW_SIDE}
      height={PREVIEW_SIDE}
      role="img"
      aria-label="The landscape from above"
    />
  );
}
