// The file is in use in another form than as a module, so that all of it may be needed.
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { compiledCopyOf } from '../../compiled-copies.ts';
import { type Doubt, doubtful, type Inquiry } from '../doubt.ts';

export function usedInAnotherForm(module: Module, { reachability }: Inquiry): Doubt | undefined {
  // A template for a generator: its text is the point, exports included.
  if (reachability.texts.has(module) && reachability.reachOf(module) === Reach.Kept)
    return doubtful(`${module.path} is only read as text, and its reader may need all of it`);
  const copy = compiledCopyOf(reachability.graph, module);
  if (!copy || reachability.reachOf(copy) >= Reach.Kept) return undefined;
  return doubtful(`${copy.path} is compiled from ${module.path}, and is in use`);
}
