import type { JobList, JobsOf } from '../jobs/job';

/** Every job, by lane. Each names the module that exports it, which loads when the job first runs. */
export const JOBS = {
  /** Long work that yields. */
  search: {
    trace: () => import('../solve/solver-jobs'),
    remedies: () => import('../solve/solver-jobs'),
    designTask: () => import('../solve/solver-jobs'),
    network: () => import('../solve/solver-jobs'),
    hub: () => import('../solve/solver-jobs'),
    generateTowns: () => import('./town-jobs'),
    buildTown: () => import('./town-jobs'),
  },
  /** Short work that someone is watching, such as a drag. */
  preview: {
    coarseTrace: () => import('../solve/solver-jobs'),
    road: () => import('../solve/solver-jobs'),
    lockedDesign: () => import('../solve/solver-jobs'),
    warmUp: () => import('./terrain-jobs'),
    loadTerrain: () => import('./terrain-jobs'),
    relief: () => import('./terrain-jobs'),
    previewRecipe: () => import('./terrain-jobs'),
  },
  /** Parsers, writers and GDAL, which cannot yield. */
  files: {
    generate: () => import('./terrain-jobs'),
    inspectElevation: () => import('./elevation-jobs'),
    readElevation: () => import('./elevation-jobs'),
    fitFrame: () => import('./elevation-jobs'),
    inspectFeatures: () => import('./feature-jobs'),
    makeAdditions: () => import('./feature-jobs'),
    readLandXmlFile: () => import('./feature-jobs'),
    listOffers: () => import('./export-jobs'),
    writeExport: () => import('./export-jobs'),
    readPhotoFiles: () => import('./photo-job'),
    openBundle: () => import('./bundle-jobs'),
    saveBundle: () => import('./bundle-jobs'),
  },
} satisfies JobList;

export type Jobs = JobsOf<typeof JOBS>;
