import { useState, type ReactNode } from 'react';
import { setPhoto } from '@/lib/scenario/edits/scenario-edits';
import { tidyName } from '@/lib/scenario/records/name';
import { layoutOf } from '@/lib/terrain/terrain';
import type { ReadPhoto } from '@/lib/background/photo-job';
import { Button } from '../../../../_ui/Button';
import { Dialog } from '../../../../_ui/Dialog';
import { showNotice } from '../../../../_ui/Notice';
import { TextField } from '../../../../_ui/TextField';
import { useJob } from '../../../../_ui/use-job';
import { useLook } from '../../../../_viewport';
import { jobs } from '../../../../_workers/jobs';
import { useEditor, useEditorState } from '../../../context';
import styles from './import.module.css';
import type { ImportProps } from './importers';
import { PhotoPreview } from './PhotoPreview';

/** Shows where a photo or map falls on the terrain, before it is draped for everyone. */
export function PhotoDialog({ files, onClose }: ImportProps): ReactNode {
  const [crs, setCrs] = useState('');
  const { landscape } = useEditor();
  const { result, progress, fault, isRunning } = useJob<ReadPhoto, number>(
    (signal, onProgress) =>
      jobs.files.readPhotoFiles({ files, layout: layoutOf(landscape), crs }, { signal, onProgress }),
    [files, crs],
  );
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
        {fault && <p role="alert">{fault}</p>}
        {isRunning && <progress aria-label="Reading the photo" value={progress} />}
        {result && <PhotoPreview photo={result} terrain={landscape.field} />}
        {result && <DrapeButton photo={result} onDone={onClose} />}
      </div>
    </Dialog>
  );
}

function DrapeButton({
  photo: { name, box, picture },
  onDone,
}: {
  photo: ReadPhoto;
  onDone(): void;
}): ReactNode {
  const { doc, api } = useEditor();
  const replaced = useEditorState((state) => state.scenario.photo?.name);
  const { start, isRunning, fault } = useJob();

  /** The picture is stored before the document names it, so no teammate asks for it too soon. */
  async function drape(signal: AbortSignal): Promise<void> {
    const pictureId = await api.addPicture(picture, signal);
    setPhoto(doc, { name: tidyName(name) || 'Photo', pictureId, ...box });
    useLook.setState({ photo: true, overlay: 'none' });
    showNotice('brief', "The photo's switch is under Look of the landscape, in the toolbar.");
    onDone();
  }

  return (
    <>
      {replaced && <p>It takes the place of “{replaced}”.</p>}
      {isRunning && <progress aria-label="Saving the photo" />}
      {fault && <p role="alert">The photo was not saved. {fault}</p>}
      <footer>
        <Button look="primary" onClick={() => start(drape)}>
          Drape it
        </Button>
      </footer>
    </>
  );
}
