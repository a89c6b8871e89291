import { onTestFinished } from 'vitest';
import { COST_TERMS } from '../lib/cost';

/** Puts a term on the list until the test ends. Its price is `prices.trial`. */
export function withTerm(term: object): void {
  COST_TERMS.push({ key: 'trial', label: 'Trial', ...term });
  onTestFinished(() => void COST_TERMS.pop());
}
