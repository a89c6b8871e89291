import { advantageOf, worksOf, type Option } from '@/lib/appraisal';
import type { Traffic } from '@/lib/land';
import type { TradeOffPoint } from './TradeOff';

/** With no traffic, the benefit is the minutes that a car saves on the base. */
export function pointOf(option: Option, base: Option, given: Traffic | undefined): TradeOffPoint {
  const works = worksOf(option);
  if (!given) return { works, benefit: 60 * (base.car.hours - option.car.hours) };
  return { works, benefit: advantageOf(option, base, given) + (works - worksOf(base)) };
}
