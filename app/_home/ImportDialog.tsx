import { useEffect, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import { keysOf } from '@/lib/scenario/number-spec';
import { MARGIN_NUMBERS, PICTURE_NUMBERS } from '@/lib/scenario/records/import-settings';
import type { ImportChoices, TerrainPreview } from '@/workers/terrain.worker';
import { Button } from '../_ui/Button';
import { CheckField, SelectField } from '../_ui/choices';
import { Dialog } from '../_ui/Dialog';
import { Disclosure } from '../_ui/Disclosure';
import { formatCell, formatLength, formatNumber } from '../_ui/format';
import { NumberField, NumberFields } from '../_ui/NumberField';
import { TextField } from '../_ui/TextField';
import { startTerrainWorker } from '../_workers/terrain-worker';
import styles from './import.module.css';

const UNIT_LABELS = { own: 'As the file says', m: 'Metres', ft: 'Feet', 'us-ft': 'US survey feet' };
const UNCHANGED: ImportChoices = {
  overrides: {},
  margins: { west: 0, east: 0, south: 0, north: 0 },
  fillsHoles: false,
};

interface ImportDialogProps {
  files: File[];
  onImport(choices: ImportChoices): void;
  onClose(): void;
}

/** Shows elevation files as they would be imported, and takes corrections first. */
export function ImportDialog({ files, onImport, onClose }: ImportDialogProps): ReactNode {
  const [choices, setChoices] = useState(UNCHANGED);
  const { overrides, margins } = choices;
  const { preview, fault, isCurrent } = usePreview(files, choices);
  const override = (change: ImportChoices['overrides']): void =>
    setChoices({ ...choices, overrides: { ...overrides, ...change } });
  const isPicture = files.some(({ name }) => /\.(png|bmp|raw|r8|r16|r32)$/i.test(name));

  return (
    <Dialog
      title={files.length === 1 ? files[0].name : `${files.length} files`}
      closeLabel="Cancel"
      onClose={onClose}
    >
      <div className={styles.columns}>
        <div className={styles.found}>
          {!isCurrent && <progress aria-label="Reading the terrain" />}
          {fault && <p role="alert">{fault}</p>}
          {preview && <Found preview={preview} />}
        </div>
        <div className={styles.fields}>
          {(isPicture || fault?.includes('picture')) &&
            keysOf(PICTURE_NUMBERS).map((key) => (
              <NumberField
                key={key}
                spec={PICTURE_NUMBERS[key]}
                value={overrides[key]}
                onChange={(value) => override({ [key]: value })}
                empty={{ label: 'not set', onClear: () => override({ [key]: undefined }) }}
              />
            ))}
          <TextField
            label="Coordinate system"
            help="Such as EPSG:32631, in place of the file's own."
            maxLength={30}
            value={overrides.crs ?? ''}
            onChange={(crs) => override({ crs })}
          />
          <SelectField
            label="Heights in"
            options={UNIT_LABELS}
            value={overrides.verticalUnit ?? 'own'}
            onChange={(unit) => override({ verticalUnit: unit === 'own' ? undefined : unit })}
          />
          <CheckField
            label="Fill small holes"
            checked={choices.fillsHoles}
            onChange={(fillsHoles) => setChoices({ ...choices, fillsHoles })}
          />
          <Disclosure title="Crop">
            <NumberFields
              specs={MARGIN_NUMBERS}
              keys={keysOf(MARGIN_NUMBERS)}
              values={margins}
              onChange={(change) => setChoices({ ...choices, margins: { ...margins, ...change } })}
            />
          </Disclosure>
          <Button look="primary" disabled={!isCurrent || !preview} onClick={() => onImport(choices)}>
            Use this terrain
          </Button>
        </div>
      </div>
    </Dialog>
  );
}

function Found({ preview: { relief, summary } }: { preview: TerrainPreview }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => canvas.current?.getContext('2d')?.putImageData(new ImageData(relief.pixels, relief.width), 0, 0),
    [relief],
  );
  const facts = {
    Size: `${formatLength(summary.width)} × ${formatLength(summary.depth)}`,
    Cell: formatCell(summary.spacing),
    Heights: `${formatNumber(summary.min)} to ${formatNumber(summary.max)} m`,
    Coordinates: summary.sourceCrs ?? 'its own',
    Holes: summary.holes === 0 ? 'none' : `${formatNumber(summary.holes)} samples`,
  };
  return (
    <>
      <canvas
        ref={canvas}
        width={relief.width}
        height={relief.height}
        role="img"
        aria-label="The terrain from above"
      />
      <dl>
        {Object.entries(facts).flatMap(([label, value]) => [
          <dt key={label}>{label}</dt>,
          <dd key={`${label} is`}>{value}</dd>,
        ])}
      </dl>
      {summary.notes.length > 0 && <p>{summary.notes.join(' ')}</p>}
    </>
  );
}

function usePreview(
  files: File[],
  choices: ImportChoices,
): { preview?: TerrainPreview; fault?: string; isCurrent: boolean } {
  const [read, setRead] = useState<{ choices?: ImportChoices; preview?: TerrainPreview; fault?: string }>({});
  useEffect(() => {
    const worker = startTerrainWorker();
    let isWanted = true;
    worker
      .call((api) => api.inspect(files, choices))
      .then((preview) => setRead({ choices, preview }))
      .catch((error: unknown) => isWanted && setRead({ choices, fault: messageOf(error) }))
      .finally(() => worker.close());
    return () => {
      isWanted = false;
      worker.close();
    };
  }, [files, choices]);
  return { ...read, isCurrent: read.choices === choices };
}
