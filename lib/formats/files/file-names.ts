/** A file's name without its extension, which ILWIS may end with #. */
export function stemOf(name: string): string {
  return name.replace(/\.[\w#]+$/, '');
}

/** What a message calls the files. */
export function subjectOf(files: readonly { name: string }[]): string {
  return files.length === 1 ? files[0].name : `The set of ${files.length} files`;
}

/** A file's name without its folders. */
export function baseNameOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

/** The first few names, for a note. */
export function someOf(names: readonly string[]): string {
  return `${names.slice(0, 5).join(', ')}${names.length > 5 ? ' and more' : ''}`;
}
