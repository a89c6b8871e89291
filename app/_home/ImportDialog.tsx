import { useEffect, useState, type ReactNode } from 'react';
import type { ImportProgress, TerrainPreview } from '@/lib/background/elevation-jobs';
import type { ElevationOverrides } from '@/lib/formats/elevation';
import { keysOf } from '@/lib/scenario/number-spec';
import { CELL_NUMBER, MARGIN_NUMBERS, PICTURE_NUMBERS } from '@/lib/scenario/records/import-settings';
import { STORED_UNITS } from '@/lib/scenario/units';
import { isAboutLoneValue } from '@/lib/terrain/fill-values';
import { MAX_SAMPLES, VERTICAL_UNITS } from '@/lib/terrain/terrain';
import {
  Button,
  CheckField,
  Dialog,
  Disclosure,
  Fault,
  formatNumber,
  NumberFields,
  SelectField,
  TextField,
  useJob,
  useUnits,
} from '../_ui';
import { jobs, releaseFileWorkers } from '../_workers/jobs';
import { CropMap } from './CropMap';
import styles from './import.module.css';

const UNIT_LABELS = { own: 'As the file says', m: 'Metres', ft: 'Feet', 'us-ft': 'US survey feet' };
const NO_CROP = { west: 0, east: 0, south: 0, north: 0 };
const NOT_SET = Object.fromEntries(keysOf(PICTURE_NUMBERS).map((key) => [key, 'not set']));
const STARTING: ImportProgress = { stage: 'Reading', share: 0 };
const SAVING: ImportProgress = { stage: 'Saving the terrain', share: 0 };
const MAX_SIDE = formatNumber(Math.sqrt(MAX_SAMPLES));

export interface TerrainFiles {
  files: File[];
  /** What the person should know of where they came from. */
  note?: string;
}

interface ImportDialogProps extends TerrainFiles {
  /** Stores the terrain. Where it fails, the dialog stays with the cause and the choices. */
  onImport(terrain: { bytes: Uint8Array<ArrayBuffer> }, signal: AbortSignal): Promise<void>;
  onClose(): void;
}

/** Shows elevation files as they would be imported, and takes corrections first. */
export function ImportDialog({ files, note, onImport, onClose }: ImportDialogProps): ReactNode {
  const units = useUnits();
  const [choices, setChoices] = useState<ElevationOverrides>({});
  // The last that could be made. It stays through a fault, so that a crop can be drawn again.
  const [preview, setPreview] = useState<TerrainPreview>();
  const input = { kept: { files }, choices };
  const reading = useJob<TerrainPreview, ImportProgress>(
    (signal, onProgress) => jobs.files.inspectElevation(input, { signal, onProgress }),
    [files, choices],
    { waits: true, onResult: setPreview },
  );
  // Its result is its last progress, which stays on show while the page is being left.
  const saving = useJob<ImportProgress, ImportProgress>();
  useEffect(() => releaseFileWorkers, []);

  function save(): void {
    saving.start(async (signal, onProgress) => {
      const bytes = await jobs.files.readElevation(input, { signal, onProgress });
      onProgress(SAVING);
      await onImport({ bytes }, signal);
      return SAVING;
    });
  }

  function choose(change: ElevationOverrides): void {
    if (saving.fault) saving.cancel();
    setChoices({ ...choices, ...change });
  }

  const isSaving = saving.isRunning || saving.result !== undefined;
  const isBusy = isSaving || reading.isRunning;
  // A click that ends the typing of a choice need not wait for its preview: saving finds the same faults.
  const maySave = reading.isRunning ? Object.keys(choices).length > 0 : reading.result?.fits === true;
  const progress = isBusy && (saving.result ?? saving.progress ?? reading.progress ?? STARTING);
  const fault = reading.fault ?? saving.fault;
  const crop = { ...NO_CROP, ...choices.crop };
  const names = files.map(({ name }) => name);
  const [isPicture, setPicture] = useState(names.some((name) => /\.(png|bmp|raw|r8|r16|r32)$/i.test(name)));
  // One in a zip shows only by what it asks for.
  if (!isPicture && fault?.includes('picture does not say')) setPicture(true);

  return (
    <Dialog
      title={files.length === 1 ? files[0].name : `${files.length} files`}
      closeLabel="Cancel"
      onClose={onClose}
    >
      <div className={styles.columns} inert={isSaving}>
        <div className={`preview ${styles.found}`}>
          {preview && (
            <CropMap relief={preview.relief} crop={crop} onCrop={(drawn) => choose({ crop: drawn })} />
          )}
          {!preview && !fault && <div className={styles.awaited} />}
          {fault && <Fault>{units.sentence(fault, names)}</Fault>}
          {preview && !fault && <Found preview={preview} note={note} />}
        </div>
        <div className={styles.fields}>
          {preview && !preview.fits && (
            <div className={styles.offer} role="status">
              This is more than the limit of {MAX_SIDE} × {MAX_SIDE} samples. Drag over the map to crop it, or
              take a coarser cell.
              <Button onClick={() => choose({ cell: preview.finestCell })}>
                Use {units.cell(preview.finestCell)} cells
              </Button>
            </div>
          )}
          {isPicture && (
            <NumberFields specs={PICTURE_NUMBERS} values={choices} whenEmpty={NOT_SET} onChange={choose} />
          )}
          <TextField
            label="Coordinate system"
            help="Such as EPSG:32631, in place of the file's own."
            maxLength={30}
            value={choices.crs ?? ''}
            onChange={(crs) => choose({ crs })}
          />
          <SelectField
            label="Heights in"
            options={UNIT_LABELS}
            value={choices.verticalUnit ?? 'own'}
            onChange={(unit) => choose({ verticalUnit: unit === 'own' ? undefined : unit })}
          />
          <NumberFields
            specs={{ cell: CELL_NUMBER }}
            values={choices}
            whenEmpty={{ cell: "the file's" }}
            onChange={choose}
          />
          <CheckField
            label="Fill small holes"
            checked={choices.fillHoles ?? false}
            onChange={(fillHoles) => choose({ fillHoles })}
          />
          {(choices.keepsFill !== undefined || preview?.summary.notes.some(isAboutLoneValue)) && (
            <CheckField
              label="Take the fill value for ground"
              checked={choices.keepsFill ?? false}
              onChange={(keepsFill) => choose({ keepsFill })}
            />
          )}
          <Disclosure title="Crop">
            <p>Drag over the map, or give the share to cut off.</p>
            <NumberFields
              specs={MARGIN_NUMBERS}
              values={crop}
              onChange={(change) => choose({ crop: { ...crop, ...change } })}
            />
            <Button onClick={() => choose({ crop: undefined })}>Keep all of it</Button>
          </Disclosure>
          <TerrainCredit credit={preview?.credit} />
        </div>
      </div>
      <div className={styles.foot}>
        {progress && (
          <label className="inline muted">
            {progress.stage}…
            <progress value={progress.share || undefined} />
          </label>
        )}
        <Button look="primary" usesFields aria-disabled={isSaving || !maySave} onClick={save}>
          Use this terrain
        </Button>
      </div>
    </Dialog>
  );
}

function Found({ preview, note }: { preview: TerrainPreview; note?: string }): ReactNode {
  const { summary, isExact, verticalUnit } = preview;
  const units = useUnits();
  const heights = `${units.number(summary.min, 'm')} to ${units.amount(summary.max, 'm')}`;
  const holes = summary.holes === 0 ? 'none' : `${formatNumber(summary.holes)} samples`;
  const facts = {
    Size: `${units.length(summary.width)} × ${units.length(summary.depth)}`,
    Samples: `${formatNumber(summary.columns)} × ${formatNumber(summary.rows)}`,
    Cell: units.cell(summary.spacing),
    Heights: isExact ? heights : `about ${heights}, uncropped`,
    'Unit of heights': unitName(verticalUnit),
    Coordinates: summary.sourceCrs ?? 'its own',
    Holes: isExact ? holes : summary.holes === 0 ? 'none seen' : 'some, uncropped',
  };
  const notes = [note, ...summary.notes.map((each) => units.sentence(each))].join(' ').trim();
  return (
    <>
      <dl>
        {Object.entries(facts).flatMap(([label, value]) => [
          <dt key={label} className="muted">
            {label}
          </dt>,
          <dd key={`${label} is`}>{value}</dd>,
        ])}
      </dl>
      {notes && <p className="muted">{notes}</p>}
    </>
  );
}

function unitName(metres: number): string {
  // The two feet differ by two parts in a million.
  const unit = keysOf(VERTICAL_UNITS).find((each) => Math.abs(VERTICAL_UNITS[each] / metres - 1) < 1e-7);
  return unit ? UNIT_LABELS[unit] : `Units of ${STORED_UNITS.settingText(metres, 'm')}`;
}

/** What the source of a terrain asks to have shown with it. */
export function TerrainCredit({ credit }: { credit?: string }): ReactNode {
  if (!credit) return null;
  return (
    <Disclosure title="Terrain credit">
      <p className="note">{credit}</p>
    </Disclosure>
  );
}
