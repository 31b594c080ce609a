import { z } from 'zod';
import { filesNamed } from '../../analysis/report-scope.ts';
import type { AnalysisRequest, AnalysisResult } from '../../analysis/request.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { CONFIDENCES } from '../../findings/grades.ts';
import { requireWithin } from '../../project/disk-paths.ts';
import type { Location } from '../../project/locate.ts';
import type { Session } from '../../session/session.ts';

export interface Host {
  readonly location: Location;
  /** Reads the default analyses of the files as they are now. */
  readonly read: Session['read'];
  /** The same, for clones alone and with names and literals left out of the tokens. */
  readonly readShapes: Session['read'];
}

export interface Tool<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly input: Shape;
  readonly writes?: boolean;
  run(input: z.infer<z.ZodObject<Shape>>, host: Host): Promise<object>;
}

export function defineTool<Shape extends z.ZodRawShape>(tool: Tool<Shape>): Tool {
  return tool as unknown as Tool;
}

export const pagingInput = {
  offset: z.number().int().min(0).default(0).describe('Where the page starts: the nextOffset of the last answer'),
  limit: z.number().int().min(1).max(200).default(25).describe('The most items on a page'),
};

export const filesInput = z
  .array(z.string().min(1))
  .optional()
  .describe('Only these files, folders or globs, relative to the project root');

export const confidenceInput = z.enum(CONFIDENCES);

export interface Paging {
  readonly offset: number;
  readonly limit: number;
}

export interface Page<Item> {
  readonly total: number;
  /** Null on the last page. */
  readonly nextOffset: number | null;
  readonly items: Item[];
}

export function pageOf<Item>(items: readonly Item[], { offset, limit }: Paging): Page<Item> {
  const end = offset + limit;
  return { total: items.length, nextOffset: end < items.length ? end : null, items: items.slice(offset, end) };
}

/** The paths that a tool was given, as the project spells them. A mistyped one must not read as "nothing found". */
export function scopeOf({ context }: AnalysisResult, typed: readonly string[] = []): Pick<AnalysisRequest, 'files'> {
  const { root } = context.project;
  const paths = typed.map((path) => requireWithin(root, path, context.request.scope?.base));
  const unknown = typed.find((_, at) => filesNamed(context.project, paths[at]).length === 0);
  if (unknown !== undefined) throw new UserError(`No file of the project matches "${unknown}".`);
  return { files: paths.includes('') ? [] : paths };
}
