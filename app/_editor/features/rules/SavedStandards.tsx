import { Download, Save, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { writeStandardFile } from '@/lib/formats/standard-file';
import { nameOfMatch, type SavedStandard, type WrittenStandard } from '@/lib/road';
import { removeRecords } from '@/lib/scenario/edits/record-edits';
import { saveStandard } from '@/lib/scenario/edits/standard-edits';
import { MAX_NAME_LENGTH, tidyName } from '@/lib/scenario/records/name';
import { MAX_SOURCE_LENGTH } from '@/lib/scenario/records/saved-standard';
import { Button, Disclosure, download, IconButton } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { useStandardMatch } from '../../parts/StandardName';
import { TextDialog } from '../../parts/TextDialog';
import styles from './rules.module.css';

/** Where the rules come from, and the team's own standards. */
export function SavedStandards({ standard }: { standard: WrittenStandard }): ReactNode {
  const { doc } = useEditor();
  const saved = useEditorState((state) => state.scenario.standards);
  const match = useStandardMatch(standard);
  const [isSaving, setSaving] = useState(false);
  const { family, name: base, isEdited } = match;
  const isOwn = saved?.some((each) => each.name === base);
  const source = isEdited && !isOwn ? `Edited from “${base}”. ${family.source}` : family.source;
  return (
    <Disclosure title="Source and saved standards">
      <p className="note">{source}</p>
      <div className="inline">
        <IfEditing>
          <Button icon={Save} onClick={() => setSaving(true)}>
            Save as…
          </Button>
        </IfEditing>
        <Button
          icon={Download}
          aria-label="Export the standard"
          onClick={() => exportStandard({ name: nameOfMatch(match), source, standard })}
        >
          Export
        </Button>
      </div>
      {saved?.map((each) => (
        <div key={each.id} className={styles.saved}>
          <span className="truncate">{each.name}</span>
          <IconButton icon={Download} label={`Export ${each.name}`} onClick={() => exportStandard(each)} />
          <IfEditing>
            <IconButton
              icon={Trash2}
              label={`Delete ${each.name}`}
              onClick={() => removeRecords(doc, 'standards', [each.id])}
            />
          </IfEditing>
        </div>
      ))}
      <p className="note">To use a standard in another scenario, export it, and import the file there.</p>
      {isSaving && (
        <TextDialog
          title="Save the standard"
          label="Name"
          initial={isOwn ? base : ''}
          maxLength={MAX_NAME_LENGTH}
          answer="Save"
          onAnswer={(text) =>
            saveStandard(doc, { name: tidyName(text), source: source.slice(0, MAX_SOURCE_LENGTH), standard })
          }
          onClose={() => setSaving(false)}
        >
          <p>
            Everyone in this scenario can then choose it. It replaces one of the same name, and routes that
            had that keep their rules.
          </p>
        </TextDialog>
      )}
    </Disclosure>
  );
}

function exportStandard(saved: SavedStandard): void {
  download(new Blob([writeStandardFile(saved)], { type: 'application/json' }), `${saved.name}.json`);
}
