import { messageOf } from '@/lib/input-error';
import { showNotice, useJob } from '../../../_ui';
import { drapedPhoto, useLook, type DrapedPhoto } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { ExportButton } from './export/ExportButton';
import { ImportButton } from './import/ImportButton';

export const IMPORT: Feature = { FileButton: ImportButton, useScenery: () => ({ photo: useDrapedPhoto() }) };
export const EXPORT: Feature = { FileButton: ExportButton };

/** The scenario's photo, once its picture has arrived, and while this browser shows photos. */
function useDrapedPhoto(): DrapedPhoto | undefined {
  const { api } = useEditor();
  const isShown = useLook((look) => look.photo);
  const photo = useEditorState((state) => (isShown ? state.scenario.photo : undefined));
  return useJob(
    async () => photo && drapedPhoto(new Blob([await api.picture(photo.pictureId)]), photo),
    [api, photo],
    { onFault: (error) => showNotice('fault', `The photo cannot be shown. ${messageOf(error)}`) },
  ).result;
}
