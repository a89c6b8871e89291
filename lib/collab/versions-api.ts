export type { VersionSummary, WholeVersion } from './protocol';
