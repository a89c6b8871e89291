import { Mountain } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import styles from '../../../_home/import.module.css';
import { ImportDialog, type TerrainFiles } from '../../../_home/ImportDialog';
import { Button } from '../../../_ui/Button';
import { useEditor, useEditorState } from '../../context';

/** Puts other elevation under the scenario, such as a finer survey of the same ground. */
export function ReplaceTerrain(): ReactNode {
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const picker = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState<TerrainFiles | null>(null);

  if (!canEdit) return null;
  return (
    <div className={styles.sources}>
      <Button icon={Mountain} onClick={() => picker.current?.click()}>
        Replace the terrain
      </Button>
      <input
        ref={picker}
        type="file"
        aria-label="New terrain"
        multiple
        hidden
        onChange={({ target }) => {
          if (target.files?.length) setChosen({ files: [...target.files] });
          target.value = '';
        }}
      />
      {chosen && (
        <ImportDialog
          {...chosen}
          onClose={() => setChosen(null)}
          onImport={async ({ bytes }, signal) => {
            await editor.versions.replaceTerrain(bytes, signal);
            setChosen(null);
          }}
        />
      )}
    </div>
  );
}
