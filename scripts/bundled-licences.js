import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
}

/** A bundled library's licence asks that its text goes with every copy. `builds` are esbuild's results. */
export function writeBundledLicences(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  const notices = [...folders].map(noticeOf).sort();
  const blocks = ['The files in this folder contain the libraries below.\n', ...notices];
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', blocks.join(`\n${'-'.repeat(80)}\n\n`));
}
