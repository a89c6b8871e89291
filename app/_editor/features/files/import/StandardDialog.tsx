import { useState, type ReactNode } from 'react';
import { inspectedRules } from '@/lib/editor/inspected';
import { checkStandardSize, readStandardFile } from '@/lib/formats/standard-file';
import { messageOf } from '@/lib/input-error';
import type { SavedStandard } from '@/lib/road';
import { applyStandard } from '@/lib/scenario/edits/route-edits';
import { saveStandard } from '@/lib/scenario/edits/standard-edits';
import { Button, CheckField, Fault } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { RuleGroups } from '../../../parts/StandardName';
import type { ImportProps } from './importers';
import { OneFileDialog } from './OneFileDialog';

export function StandardDialog(props: ImportProps): ReactNode {
  return (
    <OneFileDialog {...props} noun="Standards" read={readStandard}>
      {(saved) => <StandardPreview saved={saved} onDone={props.onClose} />}
    </OneFileDialog>
  );
}

async function readStandard(file: File): Promise<SavedStandard> {
  checkStandardSize(file.size);
  return readStandardFile(new Uint8Array(await file.arrayBuffer()));
}

function StandardPreview({ saved, onDone }: { saved: SavedStandard; onDone(): void }): ReactNode {
  const editor = useEditor();
  const ruled = useEditorState(inspectedRules);
  const isKnown = useEditorState((state) =>
    state.scenario.standards?.some(({ name }) => name === saved.name),
  );
  const [isApplied, setApplied] = useState(true);
  const [fault, setFault] = useState<string>();

  function add(): void {
    try {
      saveStandard(editor.doc, saved);
      if (isApplied && ruled?.design) applyStandard(editor.doc, ruled.id, saved.standard);
      onDone();
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <>
      <h3>{saved.name}</h3>
      <RuleGroups standard={saved.standard} />
      {isKnown && <p>It replaces the saved standard of that name.</p>}
      {ruled?.design && (
        <CheckField label="Hold the open route or network to it" checked={isApplied} onChange={setApplied} />
      )}
      <Fault>{fault}</Fault>
      <footer className="answers">
        <Button look="primary" onClick={add}>
          Add the standard
        </Button>
      </footer>
    </>
  );
}
