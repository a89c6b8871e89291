import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { SYSTEM_IDS, type SystemId } from '@/lib/scenario/units';
import { writeNumbersFor } from './format';
import { UNITS_BY_ID, type Units } from './units';

const STORAGE_KEY = 'trasa-units';

interface Choice {
  system: SystemId;
}

// While a page hydrates, the hook gives the first state, which is what the server drew.
const useChoice = create<Choice>()(
  persist((): Choice => ({ system: 'metric' }), {
    name: STORAGE_KEY,
    version: 1,
    merge: (stored, usual) => ({
      system: SYSTEM_IDS.find((id) => id === (stored as Partial<Choice> | undefined)?.system) ?? usual.system,
    }),
  }),
);

writeNumbersFor(useChoice.getState().system);
useChoice.subscribe(({ system }) => writeNumbersFor(system));

// Other tabs follow at once.
if (typeof window !== 'undefined') {
  window.addEventListener('storage', ({ key }) => key === STORAGE_KEY && void useChoice.persist.rehydrate());
}

/** The units that this browser shows. They are no part of a scenario. */
export function useUnits(): Units {
  return UNITS_BY_ID[useChoice(({ system }) => system)];
}

/** For a message that is worded once, outside a component. */
export function currentUnits(): Units {
  return UNITS_BY_ID[useChoice.getState().system];
}

export function chooseUnits(system: SystemId): void {
  useChoice.setState({ system });
}
