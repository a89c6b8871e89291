import type { Element } from '@xmldom/xmldom';
import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import { boxAround } from '../../geometry/segment';
import { InputError, isInputError } from '../../input-error';
import type { ProfilePoint, WrittenStandard } from '../../road';
import { tidyName } from '../../scenario/records/name';
import { standardSchema } from '../../scenario/records/standard';
import { isGeographic, type Crs } from '../../terrain/crs';
import { VERTICAL_UNITS } from '../../terrain/terrain';
import { crsNamed } from '../crs/identify';
import { fittedOver } from '../crs/local-fit';
import { crsFromPrj } from '../crs/prj';
import { STANDARD_FEATURE } from '../export/landxml';
import { plainNumber } from '../plain-number';
import { readXml } from '../xml';
import { attributeOf, childOf, childrenOf, faultIn, numberAt, tagOf, type Context } from './nodes';
import { readPlan } from './read-plan';
import { readProfile } from './read-profile';

/** As the file has it, but in metres and from station 0. */
export interface FileAlignment {
  name: string;
  plan: PlanElement[];
  /** Empty where the file has none. It may be shorter or longer than the plan. */
  profile: ProfilePoint[];
  /** Where Trasa wrote the file. */
  standard?: WrittenStandard;
  /** What could not be kept. */
  notes: string[];
}

export interface UnusableAlignment {
  name: string;
  fault: string;
}

export interface LandXml {
  crs: Crs | null;
  /** Metres in its unit of length. */
  unit: number;
  alignments: (FileAlignment | UnusableAlignment)[];
  notes: string[];
}

type FileContext = Omit<Context, 'firstStation' | 'notes'>;

const MOST_ALIGNMENTS = 200;

const UNITS = new Map([
  ['millimeter', 0.001],
  ['centimeter', 0.01],
  ['meter', 1],
  ['metre', 1],
  ['kilometer', 1000],
  ['inch', 0.0254],
  ['foot', VERTICAL_UNITS.ft],
  ['feet', VERTICAL_UNITS.ft],
  ['ussurveyfoot', VERTICAL_UNITS['us-ft']],
  ['mile', 1609.344],
  ['miles', 1609.344],
]);

const LEFT_OUT_OF_FILE = {
  Surfaces: 'surfaces',
  Parcels: 'parcels',
  PipeNetworks: 'pipes',
  PlanFeatures: 'plan features',
};
const LEFT_OUT_OF_ALIGNMENT = {
  StaEquation: "Station equations are left out, and the profile's stations are taken to run without a break.",
  Cant: 'Cant is left out.',
};
/** Nothing is lost of these where Trasa wrote the standard that gave them. */
const GIVEN_BY_STANDARD = {
  Superelevation: "Superelevation is left out. The standard's takes its place.",
  CrossSects: "Cross-sections are left out. The standard's formation takes their place.",
};

/** Reads the alignments of a LandXML 1.0 to 2.0 file. One that is faulty does not stop the others. */
export async function readLandXml(bytes: Uint8Array): Promise<LandXml> {
  const root = readXml(bytes).documentElement;
  if (!root || tagOf(root) !== 'landxml') throw new InputError('It is XML, but not LandXML.');
  const elements = childrenOf(root, 'Alignments').flatMap((group) => childrenOf(group, 'Alignment'));
  if (elements.length === 0)
    throw new InputError('It holds no alignment, and Trasa reads nothing else of LandXML.');
  if (elements.length > MOST_ALIGNMENTS)
    throw new InputError(`It holds ${elements.length} alignments, and the limit is ${MOST_ALIGNMENTS}.`);

  const notes = Object.entries(LEFT_OUT_OF_FILE)
    .filter(([tag]) => childrenOf(childOf(root, tag)).length > 0)
    .map(([, what]) => `Its ${what} are left out.`);
  const crs = await crsOf(childOf(root, 'CoordinateSystem'), notes);
  const context = { ...unitsOf(root), points: namedPoints(root) };
  const alignments = elements.map((element, index) => {
    const name = tidyName(attributeOf(element, 'name')) || `Alignment ${index + 1}`;
    try {
      return { name, ...readAlignment(element, context) };
    } catch (error) {
      if (isInputError(error)) return { name, fault: error.message };
      throw error;
    }
  });
  // The page places the alignments, and has no PROJ.
  const corners = alignments.flatMap((each) =>
    'plan' in each ? [...each.plan, ...each.plan.map((part) => poseAlong(part, part.length))] : [],
  );
  const fitted = crs && corners.length > 0 ? await fittedOver(crs, boxAround(corners, 0)) : crs;
  return { crs: fitted, unit: context.unit, alignments, notes };
}

function readAlignment(element: Element, file: FileContext): Omit<FileAlignment, 'name'> {
  const geometry = childOf(element, 'CoordGeom');
  if (!geometry) throw faultIn(element, 'has no CoordGeom');
  const notes = new Set<string>();
  const station = numberAt(element, 'staStart') ?? 0;
  if (station !== 0) notes.add(`Stations begin at 0, and not at ${Number(station.toFixed(3))}.`);
  const standard = standardOf(element, notes);
  const leftOut = { ...LEFT_OUT_OF_ALIGNMENT, ...(!standard && GIVEN_BY_STANDARD) };
  for (const [tag, note] of Object.entries(leftOut)) if (childOf(element, tag)) notes.add(note);
  const context = { ...file, firstStation: station * file.unit, notes };
  return {
    plan: readPlan(geometry, context),
    profile: readProfile(element, context),
    standard,
    notes: [...notes],
  };
}

function standardOf(alignment: Element, notes: Set<string>): WrittenStandard | undefined {
  const feature = childrenOf(alignment, 'Feature').find(
    (each) => attributeOf(each, 'code') === STANDARD_FEATURE,
  );
  if (!feature) return undefined;
  const entries = childrenOf(feature, 'Property').map((property) => {
    const [label, value] = ['label', 'value'].map((name) => attributeOf(property, name));
    return [label, /^(true|false)$/.test(value) ? value === 'true' : plainNumber(value)];
  });
  const { data } = standardSchema.safeParse(Object.fromEntries(entries));
  if (!data) notes.add('The standard in the file cannot be read, and is left out.');
  return data;
}

function unitsOf(root: Element): Pick<FileContext, 'unit' | 'heightUnit'> {
  const system = childrenOf(childOf(root, 'Units')).at(0);
  const [unit, heightUnit] = ['linearUnit', 'elevationUnit'].map((name) => {
    const written = attributeOf(system, name) || attributeOf(system, 'linearUnit');
    const size = UNITS.get(written.toLowerCase());
    if (size) return size;
    throw new InputError(
      written
        ? `Its unit "${written.slice(0, 30)}" is not one of LandXML's.`
        : 'It does not say whether it is in metres or in feet: its Units lack a linearUnit.',
    );
  });
  return { unit, heightUnit };
}

async function crsOf(system: Element | undefined, notes: string[]): Promise<Crs | null> {
  const [code, text, name] = ['epsgCode', 'ogcWktCode', 'name'].map((key) => attributeOf(system, key));
  const epsg = /^(?:EPSG:\s*)?([1-9]\d*)$/i.exec(code)?.[1] ?? /^EPSG:\s*(\d+)$/i.exec(name)?.[1];
  for (const lookUp of [() => epsg && crsNamed(`EPSG:${epsg}`), () => text && crsFromPrj(text)]) {
    try {
      const crs = await lookUp();
      if (crs && !isGeographic(crs)) return crs;
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
  const named = tidyName(epsg ? `EPSG:${epsg}` : name || text.slice(0, 40));
  if (named) notes.push(`Its coordinate system, "${named}", is no projection that Trasa knows.`);
  return null;
}

function namedPoints(root: Element): Map<string, Element> {
  const points = new Map<string, Element>();
  const groups = childrenOf(root, 'CgPoints');
  // Groups nest, and the loop takes in those that it adds.
  for (const group of groups) {
    for (const child of childrenOf(group)) {
      if (tagOf(child) === 'cgpoints') groups.push(child);
      else points.set(attributeOf(child, 'name'), child);
    }
  }
  return points;
}
