import type { Program } from 'oxc-parser';
import { parseEstree } from '../../extract/syntax/estree.ts';
import type { ReportDiagnostic } from '../../findings/diagnostic.ts';
import { basename, extension } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { isScript } from '../find-file.ts';
import { parseData } from './data-formats.ts';

export type ParsedSource =
  | { readonly program: Program; readonly text: string }
  | { readonly program?: undefined; readonly data: unknown };

/** Parses each file once. Undefined for one that is missing or broken. */
export function createSourceReader(
  readText: Project['readText'],
  report: ReportDiagnostic,
): (path: string) => ParsedSource | undefined {
  const sources = new Map<string, ParsedSource | undefined>();
  // The packages of a monorepo often hold copies of one config.
  const scripts = new Map<string, ParsedSource | undefined>();
  const parse = (path: string, text: string): ParsedSource | undefined => {
    if (!isScript(path)) return parseDataFile(path, text, report);
    // The syntax errors of scripts are reported where their facts are extracted.
    const key = extension(path) + text;
    if (!scripts.has(key)) scripts.set(key, parseScript(path, text));
    return scripts.get(key);
  };
  return (path) => {
    if (!sources.has(path)) {
      const text = readText(path);
      sources.set(path, text === undefined ? undefined : parse(path, text));
    }
    return sources.get(path);
  };
}

function parseDataFile(path: string, text: string, report: ReportDiagnostic): ParsedSource | undefined {
  const json5 = mayBeJson5(path) ? parseJson5(text) : undefined;
  try {
    return json5 ?? { data: parseData(path, text) };
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : String(error)).split('\n');
    report({ code: 'invalid-tool-config', level: 'warning', path, message: `Cannot read this config: ${cause}` });
    return undefined;
  }
}

function parseScript(path: string, text: string): ParsedSource | undefined {
  const { program } = parseEstree(path, text);
  return program && { program, text };
}

function mayBeJson5(path: string): boolean {
  return path.endsWith('.json5') || basename(path).startsWith('.babelrc');
}

/** JSON5 is a subset of JavaScript's expressions. */
function parseJson5(text: string): ParsedSource | undefined {
  return parseScript('config.js', `export default (${text}\n)`);
}
