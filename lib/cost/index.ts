export { COST_ITEMS, DEFAULT_PRICES, type CostItem, type Prices, type Quantities } from './prices';
