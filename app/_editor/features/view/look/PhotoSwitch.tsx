import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { setPhoto } from '@/lib/scenario/edits/scenario-edits';
import { IconButton } from '../../../../_ui/Button';
import { CheckField } from '../../../../_ui/choices';
import { useLook } from '../../../../_viewport';
import { useEditor, useEditorState } from '../../../context';
import { IfEditing } from '../../../parts/editing';
import styles from './look.module.css';

/** The switch is this browser's own. Removing the photo is an edit, which everyone sees. */
export function PhotoSwitch(): ReactNode {
  const { doc } = useEditor();
  const name = useEditorState((state) => state.scenario.photo?.name);
  const isShown = useLook((look) => look.photo);
  if (name === undefined) return null;
  return (
    <div className={styles.photo} title={name}>
      <CheckField label="Photo" checked={isShown} onChange={(photo) => void useLook.setState({ photo })} />
      <IfEditing>
        <IconButton
          icon={Trash2}
          label={`Remove “${name}” for everyone`}
          onClick={() => setPhoto(doc, undefined)}
        />
      </IfEditing>
    </div>
  );
}
