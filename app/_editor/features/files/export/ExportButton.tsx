import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { drawnBranches, drawnSites } from '@/lib/formats/export/network-drawing';
import { Button } from '../../../../_ui/Button';
import { Dialog } from '../../../../_ui/Dialog';
import { Working } from '../../../../_ui/Working';
import { startExportWorker } from '../../../../_workers/start';
import { SaveBundle } from '../bundle/SaveBundle';
import { useEditor, useEditorState } from '../../../context';
import { currentOutcome } from '@/lib/editor/state';
import { CoordinateFields, FIRST_CHOICES } from './CoordinateFields';
import { drawnRoutes } from './drawn-routes';
import styles from './export.module.css';
import { useFileJob } from './use-file-job';
import { useOffers } from './use-offers';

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
  const { field, frame } = useEditor().landscape;
  const scenario = useEditorState((state) => state.scenario);
  const runs = useEditorState((state) => state.runs);
  const networkRuns = useEditorState((state) => state.networkRuns);
  const [choices, setChoices] = useState(FIRST_CHOICES);
  const listed = useOffers(choices);
  const job = useFileJob();
  const routes = drawnRoutes({ scenario, runs });
  const leftOut = scenario.routes.filter(({ waypoints }) => waypoints.length > 0).length - routes.length;
  const networks = (scenario.networks ?? []).map((network) => {
    const result = currentOutcome(networkRuns[network.id])?.result;
    return { name: network.name, branches: result && drawnBranches(scenario, network, result) };
  });
  const unfinished = networks.filter(({ branches }) => !branches).map(({ name }) => name);
  const drawn = {
    routes: [...routes, ...networks.flatMap(({ branches = [] }) => branches)],
    sites: drawnSites(scenario, field),
  };
  const isEmpty = drawn.routes.length + drawn.sites.length === 0;
  const broken = routes.filter(({ design }) => design?.road.breaches.length).map(({ name }) => name);

  function save(extension: string): void {
    const drawing = { name: scenario.name, terrain: { field, frame }, ...drawn };
    job.start(scenario.name + extension, (signal) =>
      startExportWorker().callOnce((api) => api.write(extension, drawing, choices), signal),
    );
  }

  const isBusy = job.writing !== undefined;
  const fault = job.fault ?? listed.fault;
  const remarks = new Set(listed.offers?.flatMap((offer) => offer.remarks));
  return (
    <Dialog title={scenario.sites ? 'Export the roads and sites' : 'Export the routes'} onClose={onClose}>
      {isEmpty && <p>No route has a road yet. Place a start and a goal first.</p>}
      {!isEmpty && leftOut > 0 && <p>Routes with no finished road are left out: {leftOut}.</p>}
      {unfinished.length > 0 && <p>Unfinished networks are left out: {unfinished.join(', ')}.</p>}
      {broken.length > 0 && <p>Exported as drawn, with broken rules: {broken.join(', ')}.</p>}
      <CoordinateFields frame={frame} choices={choices} onChange={setChoices} />
      <div className={styles.formats} aria-busy={isBusy || !listed.isCurrent}>
        {!listed.offers && !listed.fault && <progress aria-label="Listing the formats" />}
        {listed.offers?.map(({ label, extension, coordinates }) => (
          <Button
            key={extension}
            // A disabled button drops the focus, and Escape then misses the dialog.
            aria-disabled={isBusy}
            disabled={isEmpty || (listed.isCurrent && !coordinates)}
            onClick={() => save(extension)}
          >
            {label} <span>{extension}</span> <small>{coordinates}</small>
          </Button>
        ))}
      </div>
      <div className={styles.remarks} role="status">
        {[...remarks].map((remark) => (
          <p key={remark}>{remark}</p>
        ))}
      </div>
      <SaveBundle job={job} />
      {job.writing && <Working label={`Writing ${job.writing}`} onCancel={job.cancel} />}
      {fault && <p role="alert">{fault}</p>}
    </Dialog>
  );
}
