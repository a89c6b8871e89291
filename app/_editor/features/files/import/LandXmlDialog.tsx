import { useMemo, useState, type ReactNode } from 'react';
import type { LandXml } from '@/lib/formats/landxml/read';
import { routesOf, type ImportedAlignment } from '@/lib/formats/landxml/to-route';
import { messageOf } from '@/lib/input-error';
import { PRESETS, upgradeOf } from '@/lib/road';
import { addImported, IMPORT_LIMITS } from '@/lib/scenario/edits/import-edits';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { STARTING_SETTINGS } from '@/lib/scenario/records/route';
import { Button, CheckField, Dialog, Fault, SelectField, useJob, useUnits } from '../../../../_ui';
import { jobs } from '../../../../_workers/jobs';
import { useEditor } from '../../../context';
import { activeDesign } from '@/lib/editor/shown-line';
import type { Editor } from '@/lib/editor/editor';
import styles from './import.module.css';
import type { ImportProps } from './importers';

const CHOSEN = 'chosen';

interface Basis {
  label: string;
  design: DesignSettings;
}

export function LandXmlDialog({ files, onClose }: ImportProps): ReactNode {
  const [file, ...others] = files;
  const { result, fault } = useJob((signal) => jobs.files.readLandXmlFile({ file }, { signal }));
  return (
    <Dialog title={`Import ${file.name}`} closeLabel="Cancel" onClose={onClose}>
      <div className={styles.body}>
        {!result && !fault && <progress aria-label="Reading" />}
        {others.length > 0 && <p>LandXML is read one file at a time. Files left out: {others.length}.</p>}
        {fault && (
          <Fault>
            {file.name} cannot be imported. {fault} Nothing in the scenario has changed.
          </Fault>
        )}
        {result && <AlignmentChoice file={result} onDone={onClose} />}
      </div>
    </Dialog>
  );
}

/** Shows what each alignment would become, and adds those that are ticked. */
function AlignmentChoice({ file, onDone }: { file: LandXml; onDone(): void }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const [bases] = useState(() => basesOf(editor));
  const [basis, setBasis] = useState({ standard: CHOSEN, prices: CHOSEN });
  const [isSimplified, setSimplified] = useState(false);
  const [ticks, setTicks] = useState<Record<number, boolean | undefined>>({});
  const [fault, setFault] = useState<string>();
  const outcomes = useMemo(() => {
    const design = { ...bases[basis.prices].design, standard: bases[basis.standard].design.standard };
    return routesOf(file, editor.landscape, { design, isSimplified });
  }, [file, editor, bases, basis, isSimplified]);
  const options = Object.fromEntries(Object.entries(bases).map(([key, { label }]) => [key, label]));
  const lacksStandard = file.alignments.some((alignment) => !('fault' in alignment) && !alignment.standard);
  const usable = outcomes.filter((outcome) => 'route' in outcome).length;
  const isTicked = (index: number): boolean => ticks[index] ?? usable <= IMPORT_LIMITS.routes;
  const routes = outcomes.flatMap((outcome, index) =>
    'route' in outcome && isTicked(index) ? [outcome.route] : [],
  );

  function add(): void {
    try {
      const [chosenRouteId] = addImported(editor.doc, { routes, zones: [], references: [] });
      const sight = routes.flatMap(
        ({ waypoints: [{ level = 0 }], design }) =>
          design.alignment?.plan.map(({ x, y }) => ({ x, y, z: level })) ?? [],
      );
      editor.tools.finish();
      editor.routes.open(chosenRouteId);
      editor.camera.show(sight);
      onDone();
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <>
      {file.notes.length > 0 && <p className="muted">{file.notes.join(' ')}</p>}
      <ul className={styles.groups}>
        {outcomes.map((outcome, index) => (
          <li key={index}>
            {'route' in outcome ? (
              <Usable
                alignment={outcome}
                isTicked={isTicked(index)}
                onTick={(tick) => setTicks({ ...ticks, [index]: tick })}
              />
            ) : (
              <div role="alert">
                <h3>{outcome.name} cannot be imported</h3>
                {units.sentence(outcome.fault, [outcome.name])}
              </div>
            )}
          </li>
        ))}
      </ul>
      {usable > 0 && (
        <>
          {lacksStandard && (
            <SelectField
              label="Check as"
              options={options}
              value={basis.standard}
              onChange={(standard) => setBasis({ ...basis, standard })}
            />
          )}
          <SelectField
            label="Price as"
            options={options}
            value={basis.prices}
            help="LandXML holds no prices, zones or water level, so a road may not cost what it did where it came from. A .trasa file keeps them all."
            onChange={(prices) => setBasis({ ...basis, prices })}
          />
          <CheckField
            label="One point for each bend: easier to edit, but it may stray further"
            checked={isSimplified}
            onChange={setSimplified}
          />
          {routes.length > IMPORT_LIMITS.routes && <Fault>Tick {IMPORT_LIMITS.routes} at most.</Fault>}
          <Fault>{fault}</Fault>
          <footer className="answers">
            <Button
              look="primary"
              disabled={routes.length === 0 || routes.length > IMPORT_LIMITS.routes}
              onClick={add}
            >
              {routes.length > 1 ? `Add ${routes.length} locked routes` : 'Add as a locked route'}
            </Button>
          </footer>
        </>
      )}
    </>
  );
}

interface UsableProps {
  alignment: ImportedAlignment;
  isTicked: boolean;
  onTick(isTicked: boolean): void;
}

function Usable({ alignment: { name, length, deviation, notes }, isTicked, onTick }: UsableProps): ReactNode {
  const units = useUnits();
  const within = (metres: number): string => units.amount(Math.max(0.001, metres), 'm', 3);
  return (
    <div>
      <h3>
        <CheckField label={`${name}, ${units.length(length)}`} checked={isTicked} onChange={onTick} />
      </h3>
      Trasa’s line is within {within(deviation.plan)} of the file’s in plan
      {deviation.level !== undefined && `, and ${within(deviation.level)} in level`}.
      {notes.map((note) => (
        <p key={note} className="note">
          {units.sentence(note)}
        </p>
      ))}
    </div>
  );
}

/** The chosen route's rules and prices, and then each class of road's, with the full rules. */
function basesOf(editor: Editor): Record<string, Basis> {
  const route = activeDesign(editor.state);
  const design = route?.design ?? STARTING_SETTINGS.design;
  const presets = PRESETS.map(({ id, label, standard, prices }): [string, Basis] => [
    id,
    { label, design: { ...STARTING_SETTINGS.design, standard: upgradeOf(standard) ?? standard, prices } },
  ]);
  return { [CHOSEN]: { label: route?.name ?? 'A new route', design }, ...Object.fromEntries(presets) };
}
