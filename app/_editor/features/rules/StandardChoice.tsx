import { ShieldCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import {
  chooseStandard,
  completeStandard,
  FAMILIES,
  familyOfSaved,
  optionsOf,
  upgradeOf,
  type StandardFamily,
  type WrittenStandard,
} from '@/lib/road';
import { applyStandard } from '@/lib/scenario/edits/route-edits';
import { Button, SelectField, showNotice, useUnits, withUnitsBound } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { useStandardMatch } from '../../parts/StandardName';
import styles from './rules.module.css';

const EDITED = 'edited';

interface StandardChoiceProps {
  /** Of a route or a network. */
  id: string;
  standard: WrittenStandard;
  isLocked: boolean;
}

/** A family of standards, and then one of them by class, terrain and speed. */
export function StandardChoice({ id, standard, isLocked }: StandardChoiceProps): ReactNode {
  const { doc } = useEditor();
  const units = useUnits();
  const saved = useEditorState((state) => state.scenario.standards);
  const { family, options, isEdited } = useStandardMatch(standard);
  const families = [...(saved ?? []).map(familyOfSaved), ...FAMILIES];
  const labels = Object.fromEntries(families.map((each) => [each.id, each.label]));
  const { designSpeed, minRadius, maxGrade, width } = completeStandard(standard);
  const summary = `${units.amount(designSpeed, 'km/h')}, radii from ${units.amount(minRadius, 'm')}, grades up to ${units.amount(maxGrade, '%', Number.isInteger(maxGrade) ? 0 : 1)}, ${units.cell(width)} wide.`;

  function choose(from: StandardFamily | undefined, wanted: readonly string[]): void {
    if (!from) return;
    applyStandard(doc, id, chooseStandard(from, wanted, designSpeed).standard);
    if (isEdited) showNotice('brief', 'That replaced the edited rules. Undo brings them back.');
  }

  return (
    <div className={styles.choice}>
      <SelectField
        label="Standard"
        options={isEdited ? { [EDITED]: `${family.label}, edited`, ...labels } : labels}
        value={isEdited ? EDITED : family.id}
        onChange={(chosen) =>
          choose(
            families.find((each) => each.id === chosen),
            options,
          )
        }
      />
      {family.choices.map((label, index) => (
        <SelectField
          key={label}
          label={label}
          options={Object.fromEntries(optionsOf(family, options.slice(0, index)).map((each) => [each, each]))}
          value={options[index]}
          onChange={(option) => choose(family, options.with(index, option))}
        />
      ))}
      <p className="note">{withUnitsBound(summary)}</p>
      <IfEditing>
        <Upgrade id={id} standard={standard} isLocked={isLocked} />
      </IfEditing>
    </div>
  );
}

function Upgrade({ id, standard, isLocked }: StandardChoiceProps): ReactNode {
  const { doc } = useEditor();
  const upgrade = useMemo(() => upgradeOf(standard), [standard]);
  if (!upgrade) return null;
  return (
    <div className={styles.upgrade}>
      <p className="note">
        These rules leave out curve lengths, drainage, superelevation and sight.{' '}
        {isLocked
          ? 'With them, the locked line stays where it is, and is checked again.'
          : 'With them, the road is found again.'}
      </p>
      <Button icon={ShieldCheck} onClick={() => applyStandard(doc, id, upgrade)}>
        Add the full rules
      </Button>
    </div>
  );
}
