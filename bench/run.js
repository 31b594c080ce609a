import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { inTurns, JSON_REPORT, measure } from './measure.js';
import { monorepo } from './monorepo.js';
import { race, ROWS } from './race.js';
import { chart, machine, raceTable, table, whole, writeSection } from './report.js';
import { SHAPES, writeProject } from './shapes.js';
import { coppice, findTools, ROOT } from './tools.js';

const USAGE = `Usage: npm run bench -- [options] [directory...]

  --rows <list>      Of ${Object.keys(ROWS).join(', ')} (default: every one)
  --generate <files> Also race on a generated monorepo of this size (3000 when nothing else is asked for)
  --scale <list>     Time coppice alone on generated monorepos of these sizes
  --shapes           Time coppice alone on the awkward shapes, at two sizes
  --runs <count>     The most runs of a command (default: 5)
  --seconds <count>  Start no further run of a row after this long (default: 10)
  --peers <folder>   Where the peers are installed (default: bench)
  --node <binary>    The Node that runs coppice and knip (default: this one)
  --docs             Write the results into docs/performance.md
  --section <name>   The table there that a race replaces (default: race, which has the chart)
`;

const text = (value) => ({ type: 'string', ...(value && { default: value }) });
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: text(Object.keys(ROWS).join()),
    generate: text(),
    scale: text(),
    shapes: { type: 'boolean' },
    runs: text('5'),
    seconds: text('10'),
    peers: text(join(ROOT, 'bench')),
    node: text(process.execPath),
    docs: { type: 'boolean' },
    section: text('race'),
    help: { type: 'boolean' },
  },
});
const rows = Object.keys(ROWS).filter((row) => options.rows.split(',').includes(row));

function publish(section, result) {
  console.log(`${result}\n`);
  if (options.docs) writeSection(section, result);
}

async function inGenerated(files, work) {
  const directory = mkdtempSync(join(tmpdir(), 'coppice-generated-'));
  try {
    writeProject(directory, files);
    return await work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

async function startUp(tools) {
  const commands = {
    node: [options.node, '-e', '0'],
    version: [...tools.coppice, '--version'],
    help: [...tools.coppice, '--help'],
  };
  const { node, version, help } = await inTurns(commands, ROOT, { runs: 15, seconds: 5 });
  const beside = ({ ms }) => `${whole(ms)} ms (${(ms / node.ms).toFixed(2)})`;
  return `\`--version\` takes ${beside(version)} and \`--help\` ${beside(help)}, where \`node -e 0\` takes ${whole(node.ms)} ms.`;
}

async function raceAll(generated) {
  const tools = findTools(resolve(options.peers), options.node);
  const limits = { runs: Number(options.runs), seconds: Number(options.seconds) };
  const raceIn = (directory) => race(resolve(directory), rows, tools, limits);
  // The first run of each kind on a version of Node keeps its bytecode.
  await inGenerated(monorepo(500), async (directory) => {
    for (const words of [JSON_REPORT, ['dupes', '--no-cache', ...JSON_REPORT], ['--help']])
      await measure([...tools.coppice, ...words], directory);
  });
  const projects = [];
  for (const directory of positionals) {
    console.error(`Timing ${directory}`);
    projects.push([basename(resolve(directory)), await raceIn(directory)]);
  }
  if (generated) projects.push([`generated-${generated}`, await inGenerated(monorepo(Number(generated)), raceIn)]);
  publish(options.section, [raceTable(projects, rows), await startUp(tools), machine(tools.versions)].join('\n\n'));
  const hasChart = options.docs && options.section === 'race' && rows.includes('all');
  if (hasChart) writeFileSync(join(ROOT, 'docs/performance.svg'), chart(projects));
}

/** `cases` is a list of `[title, files]`. */
async function timeAlone(section, cases) {
  const command = [...coppice(options.node), ...JSON_REPORT, '--no-cache'];
  const lines = [];
  for (const [title, files] of cases) {
    const { ms, megabytes } = await inGenerated(files, (directory) => measure(command, directory));
    console.error(`${title}: ${whole(ms)} ms`);
    lines.push([title, whole(ms), whole(megabytes)]);
  }
  publish(section, table(['project', 'ms', 'peak MB'], lines));
}

if (options.help || rows.length !== options.rows.split(',').length) {
  console.log(USAGE);
  process.exit(options.help ? 0 : 2);
}
const generated =
  options.generate ?? (positionals.length === 0 && !options.scale && !options.shapes ? 3000 : undefined);
if (positionals.length > 0 || generated) await raceAll(generated);
if (options.scale) {
  const sizes = options.scale.split(',').map(Number);
  await timeAlone(
    'scale',
    sizes.map((size) => [`${whole(size)} files`, monorepo(size)]),
  );
}
if (options.shapes) {
  const atTwoSizes = ({ title, size, files }) =>
    [size / 4, size].map((each) => [`${whole(each)} ${title}`, files(each)]);
  await timeAlone('shapes', SHAPES.flatMap(atTwoSizes));
}
