import { isInputError } from '../../input-error';
import type { Crs } from '../../terrain/crs';
import type { Dataset } from '../files/gdal-dataset';
import { decodeText } from '../text';
import type { NamedBytes } from '../zip';
import type { Collector } from './collector';
import { Ambiguity, type FeatureChoices, type Remarks } from './feature';

export interface Source extends NamedBytes {
  choices: FeatureChoices;
  /** Takes the features that are read. */
  collector: Collector;
  remarks: Remarks;
  /** The file and those that belong to it, for GDAL. */
  dataset(): Promise<Dataset>;
  /** The file beside this one that has the same name and that extension. */
  beside(extension: string): Promise<Uint8Array | undefined>;
}

export interface FeatureFormat {
  name: string;
  matches(opening: NamedBytes): boolean;
  /** Returns the file's coordinate system, or null where it names none, or else its layers. */
  read(source: Source): Crs | null | Promise<Crs | null | LayerRead[]>;
}

/** One of a file's several layers, whose systems may differ. */
export interface LayerRead {
  format: string;
  crs: Crs | null;
  /** How many features the collector held once it was read. */
  end: number;
}

/** The file's text. Where it is not Unicode, the user is asked for its code page. */
export function textOf({ bytes, choices }: Source): string {
  try {
    return decodeText(bytes, choices.codePage);
  } catch (error) {
    if (!isInputError(error) || choices.codePage) throw error;
    throw new Ambiguity(error.message.replace(/\.$/, ', or choose its code page.'), 'codePage');
  }
}
