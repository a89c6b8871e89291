import type { ComponentType } from 'react';
import {
  isBundleName,
  isLandXml,
  isPhoto,
  isPriceBook,
  isStandardFile,
  isVectorName,
} from '@/lib/formats/file-types';
import { OpenBundle } from '../../../../_home/OpenBundle';
import { BookDialog } from './BookDialog';
import { LandXmlDialog } from './LandXmlDialog';
import { PhotoDialog } from './PhotoDialog';
import { FeaturesDialog } from './FeaturesDialog';
import { StandardDialog } from './StandardDialog';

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

const ARCHIVE = /\.(zip|t?gz|tar)$/i;

/** The first that takes the files opens them. */
export const IMPORTERS: readonly Importer[] = [
  { label: 'LandXML alignments', takes: ([file]) => isLandXml(file), Dialog: LandXmlDialog },
  {
    label: 'a standard that Trasa exported',
    takes: ([file]) => isStandardFile(file),
    Dialog: StandardDialog,
  },
  { label: 'a price book, as .xlsx or CSV', takes: ([file]) => isPriceBook(file), Dialog: BookDialog },
  {
    label: 'a .trasa file, as a new scenario',
    takes: (files) => isBundleName(files[0].name),
    Dialog: ({ files: [file], onClose }) => (
      <OpenBundle name={file.name} load={() => file} onClose={onClose} />
    ),
  },
  {
    label: 'a photo or map, as a GeoTIFF or an image with its world file',
    takes: async (files) => (await Promise.all(files.map(isPhoto))).includes(true),
    Dialog: PhotoDialog,
  },
  // Vector files stay last.
  {
    label:
      'GeoJSON, KML, GPX, CSV, shapefiles, GeoPackage, FlatGeobuf, GML, DXF and zipped file geodatabases',
    takes: (files) => files.some(({ name }) => isVectorName(name) || ARCHIVE.test(name)),
    Dialog: FeaturesDialog,
  },
];
