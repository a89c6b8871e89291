export { billOf, hasQuantity, takeOff, type Quantities, type Stretch, type Works } from './bill';
export { CostModel, costModelOf, RateSum, type Earthworks } from './model';
export type { Place } from './term';
export {
  COST_TERMS,
  DEFAULT_PRICES,
  type PriceKey,
  type Prices,
  type PriceUnit,
  type UsualKey,
} from './terms';
