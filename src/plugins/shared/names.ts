/** A long list of names, written as one string. */
export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** A file's name without its last extension. */
export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
}

/** Splits at separators and at changes of case: `ui/HTMLEditor-pane` gives `ui`, `HTML`, `Editor` and `pane`. */
export function wordsOf(name: string): string[] {
  return name.split(/[-_./\s]+|(?<=[a-z]\d*)(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter((word) => word !== '');
}

export function pascalCase(name: string): string {
  return wordsOf(name)
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('');
}

export function camelCase(name: string): string {
  return pascalCase(name).replace(/^./, (letter) => letter.toLowerCase());
}
