import { wildcardTest } from '../config/matching.ts';
import { knownPeersOf } from './known-peers.ts';
import { knownBinariesOf, knownProvidersOf } from './shell/known-binaries.ts';

/** The tools whose plugins the user has switched off. A package may hold `*`. */
export interface ForgottenTools {
  readonly packages: readonly string[];
  readonly binaries: readonly string[];
}

/** The tables of binaries and peers, less the rows of the tools that are to be unknown. */
export class KnownTools {
  readonly #packages: readonly ((name: string) => boolean)[];
  readonly #binaries: readonly string[];

  constructor({ packages, binaries }: ForgottenTools) {
    this.#packages = packages.map(wildcardTest);
    this.#binaries = binaries;
  }

  /** Whether anything that is known of a command of this name holds. */
  knowsBinary(binary: string): boolean {
    if (this.#packages.length + this.#binaries.length === 0) return true;
    return !this.#binaries.includes(binary) && (knownProvidersOf(binary)?.some(this.#knowsPackage) ?? true);
  }

  providersOf(binary: string): readonly string[] | undefined {
    return this.knowsBinary(binary) ? knownProvidersOf(binary)?.filter(this.#knowsPackage) : undefined;
  }

  binariesOf(packageName: string): readonly string[] {
    return this.#knowsPackage(packageName) ? knownBinariesOf(packageName).filter((each) => this.knowsBinary(each)) : [];
  }

  /** The packages that a well-known package needs beside it, or loads if they are there. */
  peersOf(packageName: string): readonly string[] {
    return this.#knowsPackage(packageName) ? knownPeersOf(packageName) : [];
  }

  readonly #knowsPackage = (name: string): boolean => !this.#packages.some((fits) => fits(name));
}
