export type { ElevationFile, OpenFile } from '../files/given-files';
