import { jobsIn, type JobList, type JobsOf } from '../jobs/job';

/** Every job, by lane. A module loads when one of its jobs first runs. */
export const JOBS = {
  /** Long work that yields. */
  search: {
    ...jobsIn(
      () => import('../solve/solver-jobs'),
      ['trace', 'remedies', 'designTask', 'network', 'hub', 'hydrology', 'fit', 'corridorMap'],
    ),
    ...jobsIn(() => import('./town-jobs'), ['generateTowns', 'buildTown']),
  },
  /** Short work that someone is watching, such as a drag. */
  preview: {
    ...jobsIn(() => import('../solve/solver-jobs'), ['coarseTrace', 'road', 'lockedDesign', 'mend']),
    ...jobsIn(() => import('./terrain-jobs'), ['warmUp', 'loadTerrain', 'relief', 'previewRecipe']),
  },
  /** Parsers, writers and GDAL, which cannot yield. */
  files: {
    ...jobsIn(() => import('./terrain-jobs'), ['generate']),
    ...jobsIn(() => import('./elevation-jobs'), ['inspectElevation', 'readElevation', 'fitFrame']),
    ...jobsIn(() => import('./feature-jobs'), ['inspectFeatures', 'makeAdditions', 'readLandXmlFile']),
    ...jobsIn(() => import('./export-jobs'), ['listOffers', 'writeExport']),
    ...jobsIn(() => import('./price-book-jobs'), ['writePriceBook', 'readPriceBookFile']),
    ...jobsIn(() => import('./photo-job'), ['readPhotoFiles']),
    ...jobsIn(() => import('./bundle-jobs'), ['openBundle', 'saveBundle']),
  },
} satisfies JobList;

export type Jobs = JobsOf<typeof JOBS>;
