import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { UserError } from '../../findings/diagnostic.ts';
import { pathFrom, pathWithin } from '../../project/disk-paths.ts';
import { isJsonObject } from '../../project/jsonc.ts';
import { parseDocument, readConfigText, type ConfigDocument } from './document.ts';

const MAX_DEPTH = 10;
const MAX_DOCUMENTS = 100;
const REMOTE_TIMEOUT_MS = 5000;
const MAX_REMOTE_BYTES = 1 << 20;

export interface ExtendsOptions {
  readonly root: string;
  readonly allowRemoteExtends?: boolean;
  /** What to look for in a package that `npm:` names. */
  readonly fileNames: readonly string[];
}

/** A config and all that it extends, in the order in which they apply. */
export async function withParents(document: ConfigDocument, options: ExtendsOptions): Promise<ConfigDocument[]> {
  const ordered: ConfigDocument[] = [];
  const visit = async (child: ConfigDocument, chain: readonly string[]): Promise<void> => {
    for (const reference of [child.json.extends ?? []].flat()) {
      const fail = (reason: string): never => {
        throw new UserError(`${child.locate(['extends'])}: Cannot extend "${String(reference)}": ${reason}.`);
      };
      if (typeof reference !== 'string') return fail('it is not a string');
      const origin = findParent(reference, child, options, fail);
      if (chain.includes(origin)) fail('the configs extend each other in a circle');
      if (chain.length > MAX_DEPTH || ordered.length > MAX_DOCUMENTS) fail('too many configs extend each other');
      const name = isRemote(origin) ? origin : pathFrom(options.root, origin);
      const text = isRemote(origin) ? await download(origin, fail) : readConfigText(origin, name);
      await visit(await parseDocument(text, origin, name), [...chain, origin]);
    }
    ordered.push(child);
  };
  await visit(document, [document.origin]);
  return ordered;
}

type Fail = (reason: string) => never;

function isRemote(origin: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(origin);
}

function findParent(reference: string, child: ConfigDocument, options: ExtendsOptions, fail: Fail): string {
  const isSealed = child.json.sealed === true;
  if (isSealed && (isRemote(reference) || reference.startsWith('npm:'))) fail('the config is sealed');
  if (isRemote(reference) || isRemote(child.origin)) return remoteAddress(reference, child.origin, options, fail);
  const directory = dirname(child.origin);
  if (reference.startsWith('npm:')) return findInPackage(reference.slice('npm:'.length), directory, options, fail);
  if (isAbsolute(reference)) fail('the path must be relative');
  const path = resolve(directory, reference);
  if (!existsSync(path)) fail('there is no such file');
  const real = realpathSync(path);
  if (isSealed && pathWithin(realpathSync(directory), real) === undefined)
    fail('the config is sealed to its directory');
  return real;
}

function remoteAddress(reference: string, from: string, options: ExtendsOptions, fail: Fail): string {
  const address = URL.parse(reference, isRemote(from) ? from : undefined);
  if (address?.protocol !== 'https:') return fail('only https addresses can be fetched');
  return options.allowRemoteExtends ? address.href : fail('pass --allow-remote-extends to let coppice fetch it');
}

function findInPackage(specifier: string, from: string, { fileNames }: ExtendsOptions, fail: Fail): string {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/.exec(specifier) ?? fail('it names no package');
  if (specifier.split(/[\\/]/).includes('..')) fail('the path leaves the package');
  let directory = from;
  while (!existsSync(join(directory, 'node_modules', name))) {
    if (directory === dirname(directory)) fail('the package is not installed');
    directory = dirname(directory);
  }
  const home = join(directory, 'node_modules', name);
  const candidates = [...declaredFiles(home, subpath), ...(subpath ? [subpath] : fileNames)];
  const found = candidates
    .map((candidate) => join(home, candidate))
    .find((path) => /\.(?:jsonc?|toml)$/.test(basename(path)) && statSync(path, { throwIfNoEntry: false })?.isFile());
  return found ? realpathSync(found) : fail('the package has no such JSON or TOML config');
}

function declaredFiles(home: string, subpath: string): string[] {
  try {
    const { exports, main } = JSON.parse(readConfigText(join(home, 'package.json'), 'package.json'));
    const target = exports?.[subpath ? `./${subpath}` : '.'] ?? (subpath ? undefined : (exports ?? main));
    return (isJsonObject(target) ? Object.values(target) : [target]).filter((file) => typeof file === 'string');
  } catch {
    return [];
  }
}

async function download(address: string, fail: Fail): Promise<string> {
  try {
    const response = await fetch(address, { signal: AbortSignal.timeout(REMOTE_TIMEOUT_MS), redirect: 'error' });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body) {
      size += chunk.length;
      if (size > MAX_REMOTE_BYTES) throw new Error('it is larger than 1 MiB');
      chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString('utf8');
  } catch (error) {
    const { cause, message } = error as Error;
    return fail(cause instanceof Error ? cause.message : message);
  }
}
