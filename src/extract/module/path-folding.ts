// Works out as much of a specifier or a path as the file's own text tells.
import { posix } from 'node:path';
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { argumentOf, isKind, textOf, unwrap } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { originOf } from './origins.ts';

/** In a folded path, these stand for an unknown part, the file's directory and the working directory. */
export const HOLE = '\0';
export const FILE_DIRECTORY = '\x01';
export const WORKING_DIRECTORY = '\x02';

/** Bounds both the depth of the recursion and constants that double in size. */
const MAX_STEPS = 96;

const PATH_FUNCTION = /^(?:path|pathe|upath|path\/posix|@std\/path):(?:posix\.|win32\.)?(\w+)$|^:path\.(\w+)$/;
const SAME_PATH = /:(?:url\.)?(?:fileURLToPath|pathToFileURL|String)$/;
const URL_CLASS = /^(?:url)?:(?:globalThis\.|window\.)?URL$/;

export function isAnchored(path: string): boolean {
  return path[0] === FILE_DIRECTORY || path[0] === WORKING_DIRECTORY;
}

/** `join`, `resolve` and so on, for a call into Node's `path` or a library like it. */
export function pathFunctionOf(x: Extraction, call: number): string | undefined {
  const match = PATH_FUNCTION.exec(originOf(x, call + 1));
  return match ? (match[1] ?? match[2]) : undefined;
}

export function foldPath(x: Extraction, node: number): string {
  return new Folder(x).fold(node);
}

/** The first expression of a path that could not be worked out, such as the `name` of `` `${name}/a.js` ``. */
export function firstUnknownOf(x: Extraction, node: number): number {
  const folder = new Folder(x);
  folder.fold(node);
  return folder.firstUnknown;
}

class Folder {
  firstUnknown = NO_NODE;
  private readonly x: Extraction;
  private steps = 0;

  constructor(x: Extraction) {
    this.x = x;
  }

  fold(expression: number): string {
    const node = unwrap(this.x.tree, expression);
    if (node === NO_NODE || this.steps++ > MAX_STEPS) return HOLE;
    const folded = this.foldNode(node);
    if (folded === HOLE && this.firstUnknown === NO_NODE) this.firstUnknown = node;
    return folded;
  }

  private foldNode(node: number): string {
    const { tree } = this.x;
    switch (tree.kinds[node]) {
      case Kind.StringLiteral:
        return tree.stringValue(node);
      case Kind.TemplateLiteral:
        return this.foldTemplate(node);
      case Kind.BinaryExpression:
        return tree.operator(node) === '+' ? this.fold(node + 1) + this.fold(tree.subtreeEnds[node + 1]) : HOLE;
      case Kind.IdentifierReference:
        return this.foldName(node);
      case Kind.StaticMemberExpression:
        return this.foldMember(node);
      case Kind.CallExpression:
        return this.foldCall(node);
      case Kind.NewExpression:
        return this.foldUrl(node);
      default:
        return HOLE;
    }
  }

  private ownPath(): string {
    return `${FILE_DIRECTORY}/${posix.basename(this.x.file.path)}`;
  }

  private foldTemplate(node: number): string {
    const { tree } = this.x;
    let folded = textOf(tree, node);
    if (folded !== undefined) return folded;
    folded = '';
    for (let part = node + 1; part < tree.subtreeEnds[node]; part = tree.subtreeEnds[part]) {
      folded += tree.kinds[part] === Kind.TemplateElement ? tree.source(part) : this.fold(part);
    }
    return folded;
  }

  private foldName(node: number): string {
    const { tree, scopes } = this.x;
    // Whoever declares these names in a module gives them their usual meaning.
    if (tree.spells(node, '__dirname')) return FILE_DIRECTORY;
    if (tree.spells(node, '__filename')) return this.ownPath();
    return this.fold(scopes.constantValue(node));
  }

  private foldMember(node: number): string {
    const { tree } = this.x;
    const name = tree.source(tree.subtreeEnds[node + 1]);
    const isCommonJs = tree.spells(node + 1, 'module') && !this.x.scopes.bindingAt(node + 1);
    if (isCommonJs) return this.foldPlace(name === 'path' ? 'dirname' : name);
    if (tree.kinds[node + 1] === Kind.ImportMeta) return this.foldPlace(name);
    if (name === 'href' || name === 'pathname') return this.fold(node + 1);
    return name === 'sep' ? '/' : HOLE;
  }

  /** A property by which a module learns where it is. */
  private foldPlace(name: string): string {
    if (name === 'dirname' || name === 'dir') return FILE_DIRECTORY;
    return name === 'url' || name === 'filename' ? this.ownPath() : HOLE;
  }

  private foldCall(node: number): string {
    const { x } = this;
    const { tree } = x;
    const callee = node + 1;
    const isMethod = isKind(tree, callee, Kind.StaticMemberExpression);
    if (isMethod && tree.spells(tree.subtreeEnds[callee + 1], 'toString')) return this.fold(callee + 1);
    const origin = originOf(x, callee);
    if (origin === ':process.cwd' || origin === 'process:cwd') return WORKING_DIRECTORY;
    if (SAME_PATH.test(origin)) return this.fold(argumentOf(tree, node, 0));
    const name = pathFunctionOf(x, node);
    if (name === undefined) return HOLE;
    const parts = tree.children(node, Field.Arguments).map((argument) => this.fold(argument));
    if (name === 'join' || name === 'normalize') return parts.join('/');
    if (name === 'resolve') return parts.reduce(resolveFrom, WORKING_DIRECTORY);
    // The way from the working directory to a path leads to the same place.
    if (name === 'relative') return parts[0] === WORKING_DIRECTORY ? (parts[1] ?? HOLE) : HOLE;
    return name === 'dirname' && parts.length === 1 ? `${parts[0]}/..` : HOLE;
  }

  private foldUrl(node: number): string {
    const { x } = this;
    if (!URL_CLASS.test(originOf(x, node + 1))) return HOLE;
    const path = this.fold(argumentOf(x.tree, node, 0));
    if (isAnchored(path)) return path;
    const base = this.fold(argumentOf(x.tree, node, 1));
    if (!isAnchored(base) || path[0] === HOLE || /^(?:\/|[a-z][\w+.-]*:)/i.test(path)) return HOLE;
    const directory = base.slice(0, base.lastIndexOf('/') + 1) || `${base}/`;
    return directory + (/^\.\.?$/.test(path) ? `${path}/` : path);
  }
}

function resolveFrom(base: string, part: string): string {
  // An unknown first part is most often an absolute path.
  const isAbsolute = isAnchored(part) || part[0] === '/' || (part[0] === HOLE && base === WORKING_DIRECTORY);
  return isAbsolute ? part : `${base}/${part}`;
}
