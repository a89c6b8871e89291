import { Fragment, useId, useState, type FormEvent, type ReactNode } from 'react';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { MAX_NAME_LENGTH, tidyName } from '@/lib/scenario/records/name';
import {
  MAX_RECOMMENDATION_LENGTH,
  REPORT_SHAPE,
  tidyParagraphs,
  TITLE_BLOCK_FIELDS,
} from '@/lib/scenario/records/title-block';
import { Button, Dialog } from '../../../_ui';
import { useEditor } from '../../context';
import styles from './report.module.css';

/** The team's own words. They are part of the scenario, so everyone prints the same. */
export function TitleDialog({ onClose }: { onClose(): void }): ReactNode {
  const editor = useEditor();
  const id = useId();
  const [before] = useState(editor.state.scenario);

  function save(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const typed = keysOf(REPORT_SHAPE).map(
      (key) =>
        [
          key,
          (key === 'recommendation' ? tidyParagraphs : tidyName)(String(form.get(key))) || undefined,
        ] as const,
    );
    // Only what was changed here, so that a teammate's change to another field stays.
    changeScenario(editor.doc, Object.fromEntries(typed.filter(([key, text]) => text !== before[key])));
    onClose();
  }

  return (
    <Dialog title="Title block and recommendation" closeLabel="Cancel" onClose={onClose}>
      <form className="stack" onSubmit={save}>
        <div className={styles.titleFields}>
          {keysOf(TITLE_BLOCK_FIELDS).map((key) => (
            <Fragment key={key}>
              <label htmlFor={`${id}-${key}`}>{TITLE_BLOCK_FIELDS[key].label}</label>
              <input
                id={`${id}-${key}`}
                name={key}
                autoComplete="off"
                maxLength={MAX_NAME_LENGTH}
                defaultValue={before[key]}
              />
            </Fragment>
          ))}
          <label htmlFor={id}>Recommendation</label>
          <textarea
            id={id}
            name="recommendation"
            rows={7}
            maxLength={MAX_RECOMMENDATION_LENGTH}
            defaultValue={before.recommendation}
          />
        </div>
        <footer className="answers">
          <Button type="submit" look="primary">
            Save
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
