import type { GivenFile } from '../lib/formats/files/given-files';

export type Files = Record<string, string | Uint8Array>;

export function bytesOf(content: string | Uint8Array) {
  return new Uint8Array(typeof content === 'string' ? Buffer.from(content) : content);
}

export function elevationFiles(files: Files): GivenFile[] {
  return Object.entries(files).map(([name, content]) => ({
    name,
    size: bytesOf(content).length,
    bytes: async () => bytesOf(content),
  }));
}
