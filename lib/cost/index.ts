export {
  billOf,
  hasQuantity,
  sumByTerm,
  takeOff,
  totalOf,
  worksCost,
  type Billed,
  type BillLine,
  type Quantities,
  type Stretch,
  type Works,
} from './bill';
export type { Excavation, GroundRates, LayerRates } from './ground-rates';
export { planHaul, type Haul, type HaulEnd, type Move } from './haul/haul';
export type { Block } from './haul/haul-network';
export { FlowNetwork, OUTSIDE } from './haul/min-cost-flow';
export { HAUL_CLASSES, likelyValue, type HaulClass, type HaulRates } from './haul/rates';
export { ItemList, type BillItem } from './items';
export { CostModel, costModelOf, RateSum, type Earthworks } from './model';
export type { Place, PriceSettings } from './term';
export {
  COST_TERMS,
  DEFAULT_PRICES,
  priceOf,
  tunnelScale,
  USUAL_SPAN,
  type ByTerm,
  type PriceKey,
  type Prices,
  type PriceUnit,
  type TermKey,
  type UsualKey,
} from './terms';
export { HAUL_TERMS } from './works-terms';
export {
  estimateOf,
  factorsOf,
  markupOf,
  rateDraws,
  triangular,
  type AddOn,
  type Estimate,
  type EstimateBasis,
  type Spread,
} from './estimate/estimate';
export { gradeWeight, type Weights } from './weights';
export { DIESEL, PETROL, usualFactors, type Factors } from './estimate/factors';
