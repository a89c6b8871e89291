import { useState, type ReactNode } from 'react';
import type { ReadPhoto } from '@/lib/background/photo-job';
import type { Work } from '@/lib/jobs/job-state';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { tidyName } from '@/lib/scenario/records/name';
import { depthOf, widthOf, type Grid } from '@/lib/terrain/height-field';
import { layoutOf } from '@/lib/terrain/terrain';
import {
  Button,
  Dialog,
  Fault,
  formatNumber,
  showNotice,
  TextField,
  useJob,
  useUnits,
} from '../../../../_ui';
import { useLook } from '../../../../_viewport';
import { jobs } from '../../../../_workers/jobs';
import { useEditor, useEditorState } from '../../../context';
import type { ImportProps } from './importers';
import styles from './import.module.css';

/** Shows where a photo or map falls on the terrain, before it is draped for everyone. */
export function PhotoDialog({ files, onClose }: ImportProps): ReactNode {
  const [crs, setCrs] = useState('');
  const { landscape } = useEditor();
  const read: Work<ReadPhoto, number> = (signal, onProgress) =>
    jobs.files.readPhotoFiles({ files, layout: layoutOf(landscape), crs }, { signal, onProgress });
  const { result, progress, fault, isRunning } = useJob(read, [files, crs]);
  return (
    <Dialog title="Drape a photo or map" closeLabel="Cancel" onClose={onClose}>
      <div className={styles.body}>
        {landscape.frame.crs && (
          <TextField
            label="Coordinate system"
            value={crs}
            help="Such as EPSG:25831, where the files name none or a wrong one."
            maxLength={20}
            onChange={(text) => setCrs(text.trim())}
          />
        )}
        <Fault>{fault}</Fault>
        {isRunning && <progress aria-label="Reading the photo" value={progress} />}
        {result && <PhotoPreview photo={result} terrain={landscape.field} />}
        <DrapeButton
          // A click that ends the typing of a system comes before the photo is read in it.
          getPhoto={result ? async () => result : isRunning && crs ? read : undefined}
          onDone={onClose}
        />
      </div>
    </Dialog>
  );
}

interface DrapeButtonProps {
  /** Absent while there is none to be had. */
  getPhoto?: Work<ReadPhoto, number>;
  onDone(): void;
}

function DrapeButton({ getPhoto, onDone }: DrapeButtonProps): ReactNode {
  const { doc, api } = useEditor();
  const replaced = useEditorState((state) => state.scenario.photo?.name);
  const { start, isRunning, fault } = useJob();

  /** The picture is stored before the document names it, so no teammate asks for it too soon. */
  async function drape(signal: AbortSignal): Promise<void> {
    if (!getPhoto) return;
    const { name, box, picture } = await getPhoto(signal, () => undefined);
    const pictureId = await api.addPicture(picture, signal);
    changeScenario(doc, { photo: { name: tidyName(name) || 'Photo', pictureId, ...box } });
    useLook.setState({ photo: true, overlay: 'none' });
    showNotice('brief', "The photo's switch is under Look of the landscape, in the toolbar.");
    onDone();
  }

  return (
    <>
      {replaced && <p>It takes the place of “{replaced}”.</p>}
      {isRunning && <progress aria-label="Saving the photo" />}
      {fault && <Fault>The photo was not saved. {fault}</Fault>}
      <footer className="answers">
        <Button look="primary" aria-disabled={!getPhoto} onClick={() => start(drape)}>
          Drape it
        </Button>
      </footer>
    </>
  );
}

/** The photo within the terrain's outline, north up, and what was assumed in reading it. */
function PhotoPreview({ photo, terrain }: { photo: ReadPhoto; terrain: Grid }): ReactNode {
  const units = useUnits();
  const { west, south, east, north } = photo.box;
  const [across, down] = [widthOf(terrain), depthOf(terrain)];
  const show = (image: SVGImageElement): (() => void) => {
    const address = URL.createObjectURL(photo.picture);
    image.setAttribute('href', address);
    return () => URL.revokeObjectURL(address);
  };
  return (
    <figure className={styles.preview}>
      <svg
        viewBox={`0 0 ${across} ${down}`}
        role="img"
        aria-label={`Where ${photo.name} lies on the terrain`}
      >
        <rect width={across} height={down} />
        <image
          ref={show}
          x={west - terrain.west}
          y={terrain.south + down - north}
          width={east - west}
          height={north - south}
          preserveAspectRatio="none"
        />
      </svg>
      <figcaption>
        <p>
          “{photo.name}” covers {units.length(east - west)} × {units.length(north - south)} of the terrain, in{' '}
          {formatNumber(photo.width)} × {formatNumber(photo.height)} pixels of{' '}
          {units.cell((east - west) / photo.width)}.
        </p>
        {photo.notes.map((note) => (
          <p key={note} className="muted">
            {note}
          </p>
        ))}
      </figcaption>
    </figure>
  );
}
