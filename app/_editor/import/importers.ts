import type { ComponentType } from 'react';
import { isLandXml } from '@/lib/formats/landxml/sniff';
import { LandXmlDialog } from '../landxml/LandXmlDialog';
import { FeaturesDialog } from './FeaturesDialog';

export interface ImportProps {
  files: File[];
  onClose(): void;
}

export interface Importer {
  /** What it takes, as the list of formats names it. */
  label: string;
  takes(files: File[]): boolean | Promise<boolean>;
  Dialog: ComponentType<ImportProps>;
}

const VECTOR_FILE = /\.((geo)?json|km[lz]|gpx|xml|shp|shx|dbf|zip|[ct]sv|txt)$/i;

/** The first that takes the files opens them. */
export const IMPORTERS: readonly Importer[] = [
  { label: 'LandXML alignments', takes: ([file]) => isLandXml(file), Dialog: LandXmlDialog },
  // Vector files stay last.
  {
    label: 'GeoJSON, KML, KMZ, GPX, shapefiles and CSV',
    takes: (files) => files.some(({ name }) => VECTOR_FILE.test(name)),
    Dialog: FeaturesDialog,
  },
];
