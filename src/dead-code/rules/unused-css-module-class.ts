import type { Rule } from '../../analysis/rule.ts';
import { localClassesOf } from '../css-modules/classes.ts';
import { readsOfSheets } from '../css-modules/reads.ts';
import { findLiveness } from '../liveness.ts';

const CSS_MODULE = /\.module\.(?:s?css|less|p(?:ost)?css)$/;

/** A bundler may offer `nav-item` as `navItem`. */
function inAnySpelling(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

export const unusedCssModuleClass: Rule = {
  id: 'unused-css-module-class',
  analysis: 'dead-code',
  title: 'Unused CSS module classes',
  severity: 'warn',
  summary: 'No importer of this CSS module reads the class.',
  why: 'Its name is made unique at build time, so no element can have it, yet its rules still ship.',
  remedy: 'Delete its rules. If it is meant for markup from elsewhere, wrap it in `:global()`.',
  blindSpots: [
    'A sheet is not judged when it is published, or when its object is passed on, exported or indexed with a variable.',
    'A build that leaves class names as they are lets plain strings use them.',
  ],
  example: '/* card.module.css: nothing reads styles.wide */\n.wide { width: 100%; }',
  flag: 'unused-css-module-classes',
  needs: ['module'],
  *check(context) {
    const { running, reachability } = context.shared(findLiveness);
    const sheets = running.filter(({ path }) => CSS_MODULE.test(path));
    if (sheets.length === 0) return;
    const entries = new Set(reachability.graph.conventions.inputs('entry').map(({ path }) => path));
    for (const [{ path }, names] of readsOfSheets(context, sheets)) {
      if (entries.has(path) || context.factsOf(path).origin !== 'written') continue;
      const read = new Set(names.map(inAnySpelling));
      for (const { name, start } of localClassesOf(path, context.project.readText(path) ?? '')) {
        if (read.has(inAnySpelling(name))) continue;
        yield {
          ...context.placeOf(path, start, start + name.length),
          name,
          message: `The class ${name} is never used`,
          confidence: 'safe',
          evidence: ['Every importer reads classes by name, and none reads this one'],
          actions: [{ type: 'remove-class', description: 'Delete the rules of the class', autoFixable: false }],
        };
      }
    }
  },
};
