import { Editor } from './editor.ts';
import type { Script } from './script.ts';

/** What is to go from one script. A declaration is known by the offset of its name. */
export interface Removal {
  readonly exports: ReadonlySet<string>;
  readonly declarations: Set<number>;
  /** Names that go though their initializer stays. */
  readonly bindings: ReadonlySet<number>;
  /** Whether an unused parameter is a compiler error. */
  readonly checksParameters: boolean;
  /** Whether the edits stop a module from being loaded for its effects, given the offset of its specifier. */
  needsBareImport(specifier: number): boolean;
  /** Whether they take away the only import that shows the compiler a module's augmentations. */
  needsTypeImport(specifier: number): boolean;
}

/** The state of editing one script. What no step reports as done is refused, and stays. */
export class ScriptEdit {
  readonly script: Script;
  readonly removal: Removal;
  readonly editor: Editor;
  readonly doneExports = new Set<string>();
  readonly doneNames: Set<number>;

  constructor(script: Script, removal: Removal, outer?: ScriptEdit) {
    this.script = script;
    this.removal = removal;
    this.editor = outer?.editor ?? new Editor(script.text, script.comments);
    this.doneNames = outer?.doneNames ?? new Set();
  }

  /** Goes on below the top level, where `export` makes a namespace's member and no export of the file. */
  inBlocks(): ScriptEdit {
    return new ScriptEdit(this.script, { ...this.removal, exports: new Set() }, this);
  }

  /** Whether a declaration is to go. The caller then deletes it. */
  takeDeclaration(offset: number): boolean {
    return this.removal.declarations.has(offset) && Boolean(this.doneNames.add(offset));
  }

  /** Whether an export is to go. The caller then removes it. */
  takeExport(name: string | undefined): boolean {
    return name !== undefined && this.removal.exports.has(name) && Boolean(this.doneExports.add(name));
  }
}

/** What became of a statement. With `plain`, it stays and neither imports nor exports. */
export type Outcome = 'kept' | 'plain' | 'deleted';
