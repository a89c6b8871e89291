import type { Drawing, ExportFormat } from '../formats/export/drawing';
import { EXPORT_FORMATS } from '../formats/export/formats';
import { choicesFor, targetFor, type ExportChoices } from '../formats/export/target';
import { messageOf } from '../input-error';
import { layoutOf, type TerrainLayout } from '../terrain/terrain';

/** A format, as it would be written. */
export interface Offer extends Pick<ExportFormat, 'label' | 'extension'> {
  /** Its system and unit in a few words. Absent where it cannot be written. */
  coordinates?: string;
  /** Why it cannot be written, or what to know before relying on it. */
  remarks: string[];
}

export function listOffers(input: { layout: TerrainLayout; choices: ExportChoices }): Promise<Offer[]> {
  return Promise.all(EXPORT_FORMATS.map((format) => offerOf(format, input.layout, input.choices)));
}

export async function writeExport(input: {
  extension: string;
  drawing: Drawing;
  choices: ExportChoices;
}): Promise<Blob> {
  const { extension, drawing, choices } = input;
  const [format] = EXPORT_FORMATS.filter((each) => each.extension === extension);
  const target = await targetFor(format, layoutOf(drawing.terrain), choicesFor(format, choices));
  return new Blob([await format.write(drawing, target)], { type: format.mediaType });
}

async function offerOf(format: ExportFormat, layout: TerrainLayout, choices: ExportChoices): Promise<Offer> {
  const { label, extension } = format;
  try {
    const target = await targetFor(format, layout, choicesFor(format, choices));
    const { crs, isInDegrees, unitName, warnings } = target;
    const coordinates = `${crs?.name ?? 'local grid'}, ${isInDegrees ? 'degrees' : unitName}`;
    return { label, extension, coordinates, remarks: warnings };
  } catch (error) {
    return { label, extension, remarks: [messageOf(error)] };
  }
}
