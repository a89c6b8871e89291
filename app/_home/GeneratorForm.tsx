import { Dices } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { keysOf, type NumberSpec } from '@/lib/scenario/number-spec';
import {
  BLUR,
  CANVAS_NUMBERS,
  FALLOFF_LABELS,
  FORM_LABELS,
  GENERATOR_LABELS,
  GENERATOR_NUMBERS,
  generatorSchema,
  LANDSCAPE_PRESETS,
  type Generator,
  type Recipe,
} from '@/lib/scenario/records/generator';
import { Button, Disclosure, NumberFields, SelectField, useJob } from '../_ui';
import { jobs } from '../_workers/jobs';
import styles from './home.module.css';

const PREVIEW_SIDE = 320;
const PRESET_LABELS = Object.fromEntries(keysOf(LANDSCAPE_PRESETS).map((name) => [name, name]));

export function GeneratorForm({ onCreate }: { onCreate(settings: Recipe): void }): ReactNode {
  const [preset, setPreset] = useState(keysOf(LANDSCAPE_PRESETS)[0]);
  const [settings, setSettings] = useState(LANDSCAPE_PRESETS[preset]);
  const change = (values: object): void => setSettings({ ...settings, ...values });
  const numbers = (specs: Record<string, NumberSpec>): ReactNode => (
    <NumberFields specs={specs} values={settings as unknown as Record<string, number>} onChange={change} />
  );
  const { seed, size, relief, samples } = CANVAS_NUMBERS;

  function choosePreset(name: string): void {
    setPreset(name);
    setSettings({ ...LANDSCAPE_PRESETS[name], seed: settings.seed });
  }
  function chooseGenerator(generator: Generator): void {
    const { seed, size, relief, samples, form, blur, waterLevel } = settings;
    setSettings(generatorSchema.parse({ generator, seed, size, relief, samples, form, blur, waterLevel }));
  }

  return (
    <form
      className={styles.generator}
      onSubmit={(event) => {
        event.preventDefault();
        onCreate(settings);
      }}
    >
      <h3>Generate a landscape</h3>
      <TerrainPreview settings={settings} />
      <div className={styles.settings}>
        <SelectField label="Landscape" options={PRESET_LABELS} value={preset} onChange={choosePreset} />
        {numbers({ seed })}
        <Disclosure title="Size and shape">
          {numbers({ size, relief })}
          <SelectField
            label="Generator"
            options={GENERATOR_LABELS}
            value={settings.generator}
            onChange={chooseGenerator}
          />
          <SelectField
            label="Form"
            options={FORM_LABELS}
            value={settings.form}
            onChange={(form) => change({ form })}
          />
          {settings.generator === 'diamond-square' && (
            <SelectField
              label="Roughness falls"
              options={FALLOFF_LABELS}
              value={settings.falloff}
              onChange={(falloff) => change({ falloff })}
            />
          )}
          {numbers({ ...GENERATOR_NUMBERS[settings.generator], blur: BLUR, samples })}
        </Disclosure>
        <div className="row">
          <Button look="primary" type="submit" usesFields>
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

function TerrainPreview({ settings }: { settings: Recipe }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useJob(
    async (signal) => {
      const { pixels, width } = await jobs.preview.previewRecipe(
        { recipe: settings, side: PREVIEW_SIDE },
        { signal },
      );
      canvas.current?.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
    },
    [settings],
    { waits: true },
  );
  return (
    <div className="preview">
      <canvas
        ref={canvas}
        width={PREVIEW_SIDE}
        height={PREVIEW_SIDE}
        role="img"
        aria-label="The landscape from above"
      />
    </div>
  );
}
