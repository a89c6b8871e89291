import { expose } from 'comlink';
import type { Drawing, ExportFormat } from '../lib/formats/export/drawing';
import { EXPORT_FORMATS } from '../lib/formats/export/formats';

const api = {
  formats(): Omit<ExportFormat, 'write' | 'mediaType'>[] {
    return EXPORT_FORMATS.map(({ label, extension, isGeographic }) => ({ label, extension, isGeographic }));
  },
  write(extension: string, drawing: Drawing): Blob {
    const [format] = EXPORT_FORMATS.filter((each) => each.extension === extension);
    return new Blob([format.write(drawing)], { type: format.mediaType });
  },
};

export type ExportWorker = typeof api;
expose(api);
