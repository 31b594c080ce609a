import type { Analysis } from '../analysis/rule.ts';
import { circularDependency } from './rules/circular-dependency.ts';
import { duplicateExport } from './rules/duplicate-export.ts';
import { duplicateExportAlias } from './rules/duplicate-export-alias.ts';
import { misconfiguredDependencyOverride } from './rules/misconfigured-dependency-override.ts';
import { missingExport } from './rules/missing-export.ts';
import { requireSuppressionReason } from './rules/require-suppression-reason.ts';
import { staleSuppression } from './rules/stale-suppression.ts';
import { testOnlyDependency } from './rules/test-only-dependency.ts';
import { typeOnlyDependency } from './rules/type-only-dependency.ts';
import { unlistedBinary } from './rules/unlisted-binary.ts';
import { unlistedDependency } from './rules/unlisted-dependency.ts';
import { unresolvedCatalogReference } from './rules/unresolved-catalog-reference.ts';
import { unresolvedImport } from './rules/unresolved-import.ts';
import { unusedAsset } from './rules/unused-asset.ts';
import { unusedCatalogEntry } from './rules/unused-catalog-entry.ts';
import { unusedClassMember } from './rules/unused-class-member.ts';
import { unusedComponentEmit } from './rules/unused-component-emit.ts';
import { unusedCssModuleClass } from './rules/unused-css-module-class.ts';
import { unusedDependency } from './rules/unused-dependency.ts';
import { unusedDependencyOverride } from './rules/unused-dependency-override.ts';
import { unusedEnumMember } from './rules/unused-enum-member.ts';
import { unusedExport } from './rules/unused-export.ts';
import { unusedFile } from './rules/unused-file.ts';
import { unusedImport } from './rules/unused-import.ts';
import { unusedLocal } from './rules/unused-local.ts';
import { unusedNamespaceMember } from './rules/unused-namespace-member.ts';
import { unusedPackageExport } from './rules/unused-package-export.ts';
import { unusedStoreMember } from './rules/unused-store-member.ts';
import { unusedType } from './rules/unused-type.ts';
import { unusedWorkspace } from './rules/unused-workspace.ts';

export const deadCode: Analysis = {
  name: 'dead-code',
  rules: [
    unusedFile,
    unusedExport,
    unusedType,
    unusedEnumMember,
    unusedClassMember,
    unusedNamespaceMember,
    unusedStoreMember,
    unusedComponentEmit,
    unusedCssModuleClass,
    unusedImport,
    unusedLocal,
    unusedAsset,
    unusedWorkspace,
    unusedPackageExport,
    unusedDependency,
    unlistedDependency,
    typeOnlyDependency,
    testOnlyDependency,
    unresolvedImport,
    missingExport,
    unlistedBinary,
    unusedCatalogEntry,
    unresolvedCatalogReference,
    unusedDependencyOverride,
    misconfiguredDependencyOverride,
    duplicateExport,
    duplicateExportAlias,
    circularDependency,
    staleSuppression,
    requireSuppressionReason,
  ],
};
