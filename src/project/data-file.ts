import type { ReportDiagnostic } from '../findings/diagnostic.ts';
import { DataSyntaxError } from './data-syntax-error.ts';
import { isJsonObject, type JsonObject, parseJsonc } from './jsonc.ts';
import { basename } from './paths.ts';
import type { ReadText } from './read-text.ts';
import { parseYaml } from './yaml.ts';

/** The object in a JSON or YAML file. Undefined when the file is missing or, with a diagnostic of this code, broken. */
export type ReadDataFile = (path: string, code: string) => JsonObject | undefined;

export function createDataFileReader(readText: ReadText, report: ReportDiagnostic): ReadDataFile {
  return (path, code) => {
    const text = readText(path);
    if (text === undefined) return undefined;
    const isYaml = /\.ya?ml$/.test(path);
    try {
      // An empty tsconfig or YAML file is valid, but package managers reject an empty manifest.
      const value = (isYaml ? parseYaml(text) : parseJsonc(text)) ?? (basename(path) === 'package.json' ? null : {});
      if (isJsonObject(value)) return value;
      report({ code, level: 'warning', path, message: 'The file must hold an object.' });
    } catch (error) {
      if (!(error instanceof DataSyntaxError)) throw error;
      const message = `Invalid ${isYaml ? 'YAML' : 'JSON'}: ${error.message}.`;
      report({ code, level: 'warning', path, line: error.line, column: error.column, message });
    }
    return undefined;
  };
}
