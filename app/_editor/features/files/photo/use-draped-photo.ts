import { useEffect, useState } from 'react';
import { fetchPicture } from '@/lib/collab/api';
import { messageOf } from '@/lib/input-error';
import type { Photo } from '@/lib/scenario/records/photo';
import { showNotice } from '../../../../_ui/Notice';
import { drapedPhoto, useLook, type DrapedPhoto } from '../../../../_viewport';
import { useEditor, useEditorState } from '../../../context';

/** The scenario's photo, once its picture has arrived, and while this browser shows photos. */
export function useDrapedPhoto(): DrapedPhoto | undefined {
  const { id } = useEditor().api;
  const isShown = useLook((look) => look.photo);
  const photo = useEditorState((state) => (isShown ? state.scenario.photo : undefined));
  const [loaded, setLoaded] = useState<{ photo: Photo; draped: DrapedPhoto }>();
  useEffect(() => {
    if (!photo) return;
    let isWanted = true;
    fetchPicture(id, photo.pictureId)
      .then((bytes) => drapedPhoto(new Blob([bytes]), photo))
      .then(
        (draped) => isWanted && setLoaded({ photo, draped }),
        (error: unknown) => isWanted && showNotice('fault', `The photo cannot be shown. ${messageOf(error)}`),
      );
    return () => void (isWanted = false);
  }, [id, photo]);
  return photo && loaded?.photo === photo ? loaded.draped : undefined;
}
