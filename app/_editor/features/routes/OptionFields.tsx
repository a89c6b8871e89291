import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { USUAL_TRAFFIC, USUAL_TRAFFIC_ERROR } from '@/lib/appraisal';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { keysOf, type NumberSpec } from '@/lib/scenario/number-spec';
import { STUDY_SOLVES } from '@/lib/scenario/records/route';
import { TRAFFIC_ERROR, TRAFFIC_NUMBERS } from '@/lib/scenario/records/traffic';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { WIDEST_MARGIN } from '@/lib/solvers';
import { Button, CheckField, Disclosure, NumberField, NumberFields, ReadOnly, useUnits } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { ExploreButton, TrafficField, useCorridorBands } from '../../parts/appraisal';
import { IfEditing } from '../../parts/editing';
import { Swatch } from '../../parts/lists';
import styles from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';

const MARGIN: NumberSpec = {
  label: 'Dearer by at most',
  unit: '%',
  min: 1,
  max: WIDEST_MARGIN,
  help: 'Where the band is wide the choice is free, and where it is narrow it is forced.',
};
const USUAL_MARGIN = 10;

const VALUES = { ...TRAFFIC_NUMBERS, trafficError: TRAFFIC_ERROR };
const USUAL_VALUES = { ...USUAL_TRAFFIC, trafficError: USUAL_TRAFFIC_ERROR };

/** What else could join the route's ends, and what the traffic makes of it. */
export function OptionFields({ route }: { route: DesignRoute }): ReactNode {
  const units = useUnits();
  const { doc, studies } = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const specs = Object.fromEntries(
    Object.entries(VALUES).map(([key, spec]) => [key, { ...spec, label: units.words(spec.label) }]),
  ) as Record<keyof typeof VALUES, NumberSpec>;
  return (
    <Section title="Options">
      <TrafficField />
      {route.waypoints.length >= 2 && (
        <>
          <ExploreButton route={route} />
          <CorridorMapFields />
        </>
      )}
      <div>
        <Disclosure title="Values for the appraisal">
          <NumberFields
            specs={specs}
            keys={keysOf(USUAL_VALUES)}
            values={scenario}
            whenEmpty={USUAL_VALUES}
            onChange={(change) => changeScenario(doc, change)}
          />
          <p className="note">
            Prices are in {route.design.currency || 'the route’s currency'}. The grey ones are only starting
            values.
          </p>
        </Disclosure>
        {route.study !== undefined && (
          <IfEditing>
            <Disclosure title="Study" note={`${route.study} solves`}>
              <NumberField
                spec={STUDY_SOLVES}
                value={route.study}
                onChange={(solves) => void studies.explore(route, solves)}
              />
              <Button onClick={() => studies.discard(route)}>Put its options away</Button>
            </Disclosure>
          </IfEditing>
        )}
      </div>
    </Section>
  );
}

/** It changes nothing in the scenario, so anyone may. */
function CorridorMapFields(): ReactNode {
  const units = useUnits();
  const { appraisal } = useEditor();
  const margin = useEditorState((state) => state.corridorMargin);
  const { isRunning, result, fault } = useStore(appraisal.corridorMap);
  const bands = useCorridorBands();
  return (
    <ReadOnly value={false}>
      <CheckField
        label="Map the corridor near the best"
        checked={margin !== undefined}
        onChange={(isOn) => appraisal.showCorridor(isOn ? USUAL_MARGIN : undefined)}
      />
      {margin !== undefined && (
        <NumberField spec={MARGIN} value={margin} onChange={(next) => appraisal.showCorridor(next)} />
      )}
      {isRunning && <progress aria-label="Mapping the corridor" />}
      {(fault ?? result === null) && (
        <p className="muted">{fault ? units.sentence(fault) : 'No way through was found.'}</p>
      )}
      {bands && (
        <ul className={styles.legend} aria-label="Corridor map">
          {bands.toReversed().map((band) => (
            <li key={band.colour}>
              <Swatch colour={band.colour} /> Within {units.settingText(band.margin, '%')}
            </li>
          ))}
        </ul>
      )}
    </ReadOnly>
  );
}
