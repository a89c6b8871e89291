export { TRAVEL_KEYS } from './modes';
