import type { ReactNode } from 'react';
import { COMMENTS } from '../features/comments';
import { EXPORT, IMPORT } from '../features/files';
import { GROUND } from '../features/ground';
import { NETWORKS } from '../features/networks';
import { REFERENCES } from '../features/references';
import { REPORT } from '../features/report';
import { ROUTES } from '../features/routes';
import { SHARING } from '../features/sharing';
import { SHEETS } from '../features/sheets';
import { SITES } from '../features/sites';
import { TEAM } from '../features/team';
import { TERRAIN } from '../features/terrain';
import { TOWNS } from '../features/towns';
import { VERSIONS } from '../features/versions';
import { VIEW } from '../features/view';
import { WATER } from '../features/water';
import { ZONES } from '../features/zones';
import type { Feature, Slots } from '../parts/feature';

/** Every feature of the editor. Where several fill one place, they come in this order. */
export const FEATURES: readonly Feature[] = [
  ZONES,
  GROUND,
  VIEW,
  SHEETS,
  NETWORKS,
  SITES,
  REFERENCES,
  WATER,
  TERRAIN,
  TOWNS,
  ROUTES,
  COMMENTS,
  TEAM,
  VERSIONS,
  IMPORT,
  REPORT,
  EXPORT,
  SHARING,
];

export function Slot({ name }: { name: keyof Slots }): ReactNode {
  return FEATURES.map(({ [name]: Part }, index) => Part && <Part key={index} />);
}
