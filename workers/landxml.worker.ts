import { expose } from 'comlink';
import { readLandXml, type LandXml } from '../lib/formats/landxml/read';

const api = {
  async read(file: File): Promise<LandXml> {
    return readLandXml(new Uint8Array(await file.arrayBuffer()));
  },
};

export type LandXmlWorker = typeof api;
expose(api);
