import { Download, Package } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Offer } from '@/lib/background/export-jobs';
import { activeRoute, shownOther } from '@/lib/editor/shown-line';
import { BUNDLE_EXTENSION } from '@/lib/formats/file-types';
import { messageOf } from '@/lib/input-error';
import { layoutOf } from '@/lib/terrain/terrain';
import { download, Button, Dialog, Fault, useJob, Working } from '../../../../_ui';
import { jobs, releaseFileWorkers } from '../../../../_workers/jobs';
import { useEditor, useEditorState } from '../../../context';
import { CoordinateFields, FIRST_CHOICES, NO_CODE } from './CoordinateFields';
import { exportContent } from './export-content';
import styles from './export.module.css';

export function ExportButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="quiet" icon={Download} shrinks onClick={() => setOpen(true)}>
        Export
      </Button>
      {isOpen && <ExportDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { landscape, api, appraisal, studies } = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const routes = useEditorState((state) => state.runs);
  const networks = useEditorState((state) => state.networkRuns);
  const route = useEditorState(activeRoute);
  const other = useEditorState(shownOther);
  const content = exportContent(
    scenario,
    landscape,
    { routes, networks },
    route && other && { ...other, route },
  );
  const { drawing, outcomes, isEmpty, warnings } = content;
  const [choices, setChoices] = useState(FIRST_CHOICES);
  // Those of the last choices stay on show until the new ones are known.
  const [offers, setOffers] = useState<Offer[]>();
  const lacksCode = choices.crs === NO_CODE;
  const listing = useJob(
    async (signal) =>
      lacksCode ? offers : jobs.files.listOffers({ layout: layoutOf(landscape), choices }, { signal }),
    [landscape, choices],
    { waits: true, onResult: setOffers, onFault: () => setOffers(undefined) },
  );
  // Its progress is the file's name.
  const writing = useJob<unknown, string>();
  useEffect(() => releaseFileWorkers, []);

  function save(extension: string): void {
    const name = scenario.name + extension;
    writing.start(async (signal, show) => {
      show(name);
      const written =
        extension === BUNDLE_EXTENSION
          ? jobs.files.saveBundle(
              { scenarioId: api.id, scenario, outcomes: [...outcomes, ...studies.outcomes()] },
              { signal },
            )
          : appraisal
              .report()
              .then((report) =>
                jobs.files.writeExport(
                  { extension, drawing: { ...drawing, appraisal: report }, choices },
                  { signal },
                ),
              );
      const file = await written.catch((cause: unknown) => {
        throw new Error(`${name} was not saved. ${messageOf(cause)}`, { cause });
      });
      download(file, name);
    });
  }

  const fault = writing.fault ?? listing.fault;
  const remarks = new Set(offers?.flatMap((offer) => offer.remarks));
  return (
    <Dialog title={scenario.sites ? 'Export the roads and sites' : 'Export the routes'} onClose={onClose}>
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      <CoordinateFields frame={landscape.frame} choices={choices} onChange={setChoices} />
      <div className={styles.formats} aria-busy={writing.isRunning || listing.isRunning}>
        {!offers && listing.isRunning && <progress aria-label="Listing the formats" />}
        {offers?.map(({ label, extension, coordinates }) => (
          <Button
            key={extension}
            aria-disabled={writing.isRunning || isEmpty || lacksCode || !(listing.isRunning || coordinates)}
            onClick={() => save(extension)}
          >
            {label} <span>{extension}</span> <small>{lacksCode ? 'Give the code first' : coordinates}</small>
          </Button>
        ))}
      </div>
      <div className={styles.remarks} role="status">
        {[...remarks].map((remark) => (
          <p key={remark}>{remark}</p>
        ))}
      </div>
      <div className={styles.save}>
        <Button icon={Package} aria-disabled={writing.isRunning} onClick={() => save(BUNDLE_EXTENSION)}>
          Save the scenario as {BUNDLE_EXTENSION}
        </Button>
        <p className="muted">
          Terrain, roads and photo, for any Trasa server. Comments and versions stay here.
        </p>
      </div>
      {writing.progress && <Working label={`Writing ${writing.progress}`} onCancel={writing.cancel} />}
      <Fault>{fault}</Fault>
    </Dialog>
  );
}
