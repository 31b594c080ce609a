// A speaker is a text that may name a file, a package or a member in a way that nothing follows.
import { fileKindOf } from '../../../extract/file-kinds.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { dirname, extension, relative } from '../../../project/paths.ts';
import type { Project, Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { citeText } from '../../packages/places.ts';
import { searchableText } from '../../saved-reports.ts';
import type { Inquiry } from '../doubt.ts';
import { findHalfReadConfigs, findReadConfigs, findUnreadCodeConfigs } from '../workspace/configs.ts';
import { type TextKind, textKindOf } from './text-kinds.ts';

const MAX_LENGTH = 256_000;
/** More files of one kind in a folder are records. */
const MAX_SETTINGS_IN_FOLDER = 30;
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/\*|\*(?:[ /]|$)|<!--).*/gm;
const HASH_COMMENT_LINE = /^[ \t]*#(?!!).*/gm;
/** These say what the package is and needs, and load nothing that is not followed. */
const DESCRIPTIVE_KEY =
  /ependencies|^(?:name|version|private|type|description|keywords|author|contributors|maintainers|license|funding|repository|homepage|bugs|engines|packageManager|workspaces|catalogs?|overrides|resolutions|pnpm|main|module|types|typings|typesVersions|exports|imports|bin|publishConfig|files|sideEffects|allowScripts|knip|fallow|coppice)$/;

export class Speaker {
  readonly path: string;
  readonly workspace: Workspace;
  /** In `code`, only strings speak. */
  readonly kind: TextKind | 'code';
  /** Whether a plugin has read it, and so has followed what it was known to load. */
  readonly isRead: boolean;
  /** The key, where the speaker is a part of a manifest. */
  readonly key: string | undefined;
  private readonly project: Project;
  private known: string | undefined;

  constructor(project: Project, path: string, kind: Speaker['kind'], isRead: boolean, key?: string) {
    this.project = project;
    this.path = path;
    this.workspace = project.workspaceOf(path);
    this.kind = kind;
    this.isRead = isRead;
    this.key = key;
  }

  /** Without the lines that are comments. */
  get text(): string {
    return (this.known ??= this.read());
  }

  /** `path:line` */
  cite(word: string, offset: number): string {
    if (this.key !== undefined) return citeText(this.project, this.path, word, `"${this.key}"`);
    return `${this.path}:${this.text.slice(0, offset).split('\n').length}`;
  }

  private read(): string {
    const { json, scripts } = this.workspace.manifest;
    // The name of a script loads nothing.
    if (this.key !== undefined) return JSON.stringify(this.key === 'scripts' ? [...scripts.values()] : json[this.key]);
    const text = searchableText(this.project, this.path);
    const isData = this.kind !== 'code' && (text.length > MAX_LENGTH || text.includes('\0'));
    const bare = isData ? '' : text.replace(COMMENT_LINE, '');
    return fileKindOf(this.path) || this.kind === 'template' ? bare : bare.replace(HASH_COMMENT_LINE, '');
  }
}

function manifestSpeakers(inquiry: Inquiry, { manifest }: Workspace): Speaker[] {
  const read = inquiry.shared(findReadConfigs);
  return Object.keys(inquiry.exemptions.data.has(manifest.path) ? {} : manifest.json)
    .filter((key) => !DESCRIPTIVE_KEY.test(key))
    .map((key) => new Speaker(inquiry.context.project, manifest.path, 'config', read.has(manifest.path, key), key));
}

/** For `inquiry.shared`: the manifests, the configs in code that no plugin reads in full, and the text that is no source. */
export function findTextSpeakers(inquiry: Inquiry): Speaker[] {
  const { project } = inquiry.context;
  const read = inquiry.shared(findReadConfigs);
  const groups = new Map<string, Speaker[]>();
  for (const path of project.files.paths) {
    if ((fileKindOf(path) ?? 'document') !== 'document' || inquiry.exemptions.data.has(path)) continue;
    const kind = textKindOf(relative(project.workspaceOf(path).directory, path));
    if (kind === undefined) continue;
    const group = kind === 'other' && /\.(?:json|ya?ml|xml)$/.test(path) ? dirname(path) + extension(path) : '';
    remember(groups, group, () => []).push(new Speaker(project, path, kind, read.has(path)));
  }
  return [
    ...inquiry.shared(findUnreadCodeConfigs).map(({ path }) => new Speaker(project, path, 'config', false)),
    ...findHalfReadConfigs(inquiry).map((path) => new Speaker(project, path, 'config', false)),
    ...project.workspaces.flatMap((workspace) => manifestSpeakers(inquiry, workspace)),
    ...[...groups].flatMap(([group, all]) => (group !== '' && all.length > MAX_SETTINGS_IN_FOLDER ? [] : all)),
  ];
}

function codeSpeakerReader(inquiry: Inquiry): (module: Module) => Speaker {
  const speakers = new Map<Module, Speaker>();
  const read = inquiry.shared(findReadConfigs);
  return (module) =>
    remember(speakers, module, () => new Speaker(inquiry.context.project, module.path, 'code', read.has(module.path)));
}

/** Each source that may be live and has a wanted key among its strings, with those keys. None of them is read yet. */
export function findCodeSpeakers(
  inquiry: Inquiry,
  wanted: Pick<ReadonlySet<number>, 'has' | 'size'>,
): Map<Speaker, Set<number>> {
  const { reachability } = inquiry;
  const speakerOf = inquiry.shared(codeSpeakerReader);
  const found = new Map<Speaker, Set<number>>();
  for (const module of wanted.size === 0 ? [] : reachability.graph.sources) {
    if (reachability.reachOf(module) > Reach.Doubtful) continue;
    for (const key of module.facts.mentions) {
      if (wanted.has(key)) remember(found, speakerOf(module), () => new Set()).add(key);
    }
  }
  return found;
}
