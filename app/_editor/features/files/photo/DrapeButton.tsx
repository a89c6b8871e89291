import { useState, type ReactNode } from 'react';
import { addPicture } from '@/lib/collab/api';
import { setPhoto } from '@/lib/scenario/edits/scenario-edits';
import { tidyName } from '@/lib/scenario/records/name';
import type { ReadPhoto } from '@/workers/photo.worker';
import { Button } from '../../../../_ui/Button';
import { showNotice } from '../../../../_ui/Notice';
import { useJob } from '../../../../_ui/use-job';
import { useLook } from '../../../../_viewport';
import { useEditor, useEditorState } from '../../../context';

interface DrapeProps {
  photo: ReadPhoto;
  onDone(): void;
}

export function DrapeButton({ photo, onDone }: DrapeProps): ReactNode {
  const replaced = useEditorState((state) => state.scenario.photo?.name);
  const [attempt, setAttempt] = useState(0);
  return (
    <>
      {replaced && <p>It takes the place of “{replaced}”.</p>}
      {attempt > 0 && <Storing key={attempt} photo={photo} onDone={onDone} />}
      <footer>
        <Button look="primary" onClick={() => setAttempt(attempt + 1)}>
          Drape it
        </Button>
      </footer>
    </>
  );
}

/** The picture is stored before the document names it, so no teammate asks for it too soon. */
function Storing({ photo: { name, box, picture }, onDone }: DrapeProps): ReactNode {
  const { doc, api } = useEditor();
  const { fault } = useJob(async (signal) => {
    const pictureId = await addPicture(api.id, picture, signal);
    setPhoto(doc, { name: tidyName(name) || 'Photo', pictureId, ...box });
    useLook.setState({ photo: true, overlay: 'none' });
    showNotice('brief', "The photo's switch is under Look of the landscape, in the toolbar.");
    onDone();
  });
  if (fault) return <p role="alert">The photo was not saved. {fault}</p>;
  return <progress aria-label="Saving the photo" />;
}
