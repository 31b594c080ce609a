import type { Rule, RuleContext } from '../analysis/rule.ts';
import type { Observation } from '../findings/finding.ts';
import type { Detects } from './detector.ts';
import type { ParsedFile } from './syntax/parsed-file.ts';
import type { TypedFile } from './typed/typed-file.ts';

type Prose = Pick<Rule, 'title' | 'summary' | 'why' | 'remedy' | 'blindSpots' | 'example'>;

/** The smells of one pass share each file's tree. */
type SyntaxSmell = Rule & Detects<ParsedFile> & { readonly pass: 'syntax' };
type TypedSmell = Rule & Detects<TypedFile> & { readonly pass: 'typed' };

const COMMON = { analysis: 'smells', severity: 'off', needs: ['module'] } as const;

export function isSyntaxSmell(rule: Rule): rule is SyntaxSmell {
  return 'pass' in rule && rule.pass === 'syntax';
}

export function isTypedSmell(rule: Rule): rule is TypedSmell {
  return 'pass' in rule && rule.pass === 'typed';
}

export function smell(definition: Prose & Detects<ParsedFile>): SyntaxSmell {
  return {
    ...definition,
    ...COMMON,
    pass: 'syntax',
    async check(context) {
      const { runSyntaxPass } = await import('./syntax-pass.ts');
      return (await context.shared(runSyntaxPass)).conclude(definition.id);
    },
  };
}

export async function checkWithTypes(context: RuleContext, id: string): Promise<readonly Observation[]> {
  const { runTypedPass } = await import('./typed-pass.ts');
  return (await context.shared(runTypedPass)).conclude(id);
}

export function typedSmell(definition: Prose & Detects<TypedFile>): TypedSmell {
  return {
    ...definition,
    ...COMMON,
    pass: 'typed',
    summary: `${definition.summary} Needs \`--type-aware\`.`,
    appliesTo: ({ typeAware, rules }) => typeAware === true || rules?.includes(definition.id) === true,
    check(context) {
      if (context.request.typeAware) return checkWithTypes(context, definition.id);
      context.report({
        code: 'needs-types',
        level: 'hint',
        message: 'Some smells were skipped: they need --type-aware',
      });
      return [];
    },
  };
}
