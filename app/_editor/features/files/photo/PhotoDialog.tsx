import { proxy } from 'comlink';
import { useState, type ReactNode } from 'react';
import { layoutOf } from '@/lib/terrain/terrain';
import type { ReadPhoto } from '@/workers/photo.worker';
import { Dialog } from '../../../../_ui/Dialog';
import { TextField } from '../../../../_ui/TextField';
import { useJob } from '../../../../_ui/use-job';
import { startPhotoWorker } from '../../../../_workers/start';
import { useEditor } from '../../../context';
import styles from '../import/import.module.css';
import type { ImportProps } from '../import/importers';
import { DrapeButton } from './DrapeButton';
import { PhotoPreview } from './PhotoPreview';

/** Shows where a photo or map falls on the terrain, before it is draped for everyone. */
export function PhotoDialog({ files, onClose }: ImportProps): ReactNode {
  const [crs, setCrs] = useState('');
  const hasCrs = useEditor().landscape.frame.crs !== null;
  return (
    <Dialog title="Drape a photo or map" closeLabel="Cancel" onClose={onClose}>
      <div className={styles.body}>
        {hasCrs && (
          <TextField
            label="Coordinate system"
            value={crs}
            help="Such as EPSG:25831, where the files name none or a wrong one."
            maxLength={20}
            onChange={(text) => setCrs(text.trim())}
          />
        )}
        <Reading key={crs} files={files} crs={crs} onClose={onClose} />
      </div>
    </Dialog>
  );
}

function Reading({ files, crs, onClose }: ImportProps & { crs: string }): ReactNode {
  const { field, frame } = useEditor().landscape;
  const [share, setShare] = useState<number>();
  const { result, fault } = useJob((signal): Promise<ReadPhoto> => {
    const ground = layoutOf({ field, frame });
    return startPhotoWorker().callOnce((api) => api.read(files, ground, crs, proxy(setShare)), signal);
  });
  if (fault) return <p role="alert">{fault}</p>;
  if (!result) return <progress aria-label="Reading the photo" value={share} />;
  return (
    <>
      <PhotoPreview photo={result} terrain={field} />
      <DrapeButton photo={result} onDone={onClose} />
    </>
  );
}
