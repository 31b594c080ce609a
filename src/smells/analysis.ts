import type { Analysis } from '../analysis/rule.ts';
import { alwaysPassedParameter } from './rules/always-passed-parameter.ts';
import { anyAnnotation } from './rules/any-annotation.ts';
import { anyCast } from './rules/any-cast.ts';
import { defaultedOptionalParameter } from './rules/defaulted-optional-parameter.ts';
import { divergentExport } from './rules/divergent-export.ts';
import { doubleAssertion } from './rules/double-assertion.ts';
import { droppedCause } from './rules/dropped-cause.ts';
import { duplicateConstant } from './rules/duplicate-constant.ts';
import { duplicateParameterType } from './rules/duplicate-parameter-type.ts';
import { duplicateTypeShape } from './rules/duplicate-type-shape.ts';
import { emptyCatch } from './rules/empty-catch.ts';
import { inlineAssertion } from './rules/inline-assertion.ts';
import { moduleStateWrite } from './rules/module-state-write.ts';
import { needlessGuard } from './rules/needless-guard.ts';
import { needlessNullishFallback } from './rules/needless-nullish-fallback.ts';
import { needlessOptionalChain } from './rules/needless-optional-chain.ts';
import { neverPassedParameter } from './rules/never-passed-parameter.ts';
import { requiredOptionalParameter } from './rules/required-optional-parameter.ts';
import { silentFallback } from './rules/silent-fallback.ts';
import { swallowedZero } from './rules/swallowed-zero.ts';
import { trivialWrapper } from './rules/trivial-wrapper.ts';
import { tsIgnore } from './rules/ts-ignore.ts';
import { unguardedNonNull } from './rules/unguarded-non-null.ts';
import { unreturnedUnionMember } from './rules/unreturned-union-member.ts';
import { unusedComponentProp } from './rules/unused-component-prop.ts';
import { unusedOverload } from './rules/unused-overload.ts';
import { unusedTypeProperty } from './rules/unused-type-property.ts';
import { checkWithTypes } from './smell.ts';

export const smells: Analysis = {
  name: 'smells',
  rules: [
    duplicateTypeShape,
    duplicateConstant,
    duplicateParameterType,
    divergentExport,
    trivialWrapper,
    alwaysPassedParameter,
    neverPassedParameter,
    unusedComponentProp,
    anyCast,
    anyAnnotation,
    doubleAssertion,
    inlineAssertion,
    tsIgnore,
    emptyCatch,
    silentFallback,
    droppedCause,
    moduleStateWrite,
    defaultedOptionalParameter,
    requiredOptionalParameter,
    needlessOptionalChain,
    needlessNullishFallback,
    needlessGuard,
    swallowedZero,
    unguardedNonNull,
    unusedTypeProperty,
    unreturnedUnionMember,
    unusedOverload,
  ],
  supplement: (context, { id }) =>
    context.request.typeAware && id === 'unused-class-member' ? checkWithTypes(context, id) : undefined,
};
