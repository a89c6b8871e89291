export { nameTown } from './character/names';
export { surveyAround, type Survey } from './character/survey';
export { allows, type Trait, type TraitValue, type TraitValues } from './character/trait-graph';
export { TRAITS, type Character } from './character/traits';
export { peopleHousedIn } from './lots/zoning';
export { freshSeed } from './model/choose';
export {
  ARCHITECTURES,
  BUILDING_USES,
  footprintOf,
  type Architecture,
  type Building,
  type BuildingUse,
  type Street,
  type TownPlan,
} from './model/town-plan';
export { placeTowns } from './place-towns';
export { planTown } from './plan-town';
export type { Existing } from './streets/lay-existing';
