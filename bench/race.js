// The rows that time coppice beside its peers on one project.
import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inTurns, JSON_REPORT, measure } from './measure.js';
import { timeSession } from './session.js';

const COLD = [...JSON_REPORT, '--no-cache'];

const both = (tools, ...args) => ({ coppice: [...tools.coppice, ...args], fallow: [...tools.fallow, ...args] });

function jscpd(tools, scratch) {
  return [...tools.jscpd, '.', '--format', 'javascript,typescript,jsx,tsx', '--reporters', 'json', '--output', scratch];
}

/** A row that is `cached` writes to the project, so it runs in a copy. One that `edits` changes a file before each round. */
export const ROWS = {
  all: { title: 'all three analyses, cold', commands: (tools) => both(tools, ...COLD) },
  'dead-code': {
    title: '`dead-code`, cold',
    commands: (tools, { isInstalled }) => ({
      ...both(tools, 'dead-code', ...COLD),
      ...(isInstalled && { knip: [...tools.knip, '--reporter', 'json'] }),
    }),
  },
  dupes: {
    title: '`dupes`, cold',
    commands: (tools, { scratch }) => ({ ...both(tools, 'dupes', ...COLD), jscpd: jscpd(tools, scratch) }),
  },
  warm: { title: 'all three, warm, nothing changed', cached: true, commands: (tools) => both(tools, ...JSON_REPORT) },
  edited: {
    title: 'all three, warm, one file changed',
    cached: true,
    edits: true,
    commands: (tools) => both(tools, ...JSON_REPORT),
  },
  audit: {
    title: '`audit`, warm, one file changed',
    cached: true,
    edits: true,
    commands: (tools) => both(tools, 'audit', '--base', 'HEAD', ...JSON_REPORT),
  },
  session: { title: '`watch`, from a save to its answer', cached: true },
};

/** A source file from the middle of the project. */
export function fileToEdit(directory) {
  const sources = readdirSync(directory, { recursive: true }).filter(
    (path) => /(?:^|[\\/])(?:src|lib)[\\/].*(?<!\.d)\.[jt]s$/.test(path) && !/node_modules|test|fixture/.test(path),
  );
  return join(directory, sources.sort()[sources.length >> 1] ?? 'index.js');
}

function copyOf(directory, scratch, needsCommit) {
  const copy = join(scratch, 'project');
  cpSync(directory, copy, { recursive: true, verbatimSymlinks: true });
  if (needsCommit && !existsSync(join(copy, '.git'))) {
    const commit =
      'git init -q && git add -A && git -c user.name=bench -c user.email=bench@example.com commit -qm base';
    spawnSync(commit, { cwd: copy, shell: true });
  }
  return copy;
}

/** The medians by row and tool. */
export async function race(directory, rows, tools, limits) {
  const scratch = mkdtempSync(join(tmpdir(), 'coppice-bench-'));
  try {
    const context = { scratch, isInstalled: existsSync(join(directory, 'node_modules')) };
    // Either step reads every file, so that no tool waits for the disk.
    const copy = rows.some((row) => ROWS[row].cached) && copyOf(directory, scratch, rows.includes('audit'));
    if (!copy) await measure([...tools.coppice, 'dupes', ...COLD], directory);
    const results = {};
    const primed = new Set();
    let edits = 0;
    for (const row of rows.filter((each) => ROWS[each].commands)) {
      const commands = ROWS[row].commands(tools, context);
      const cwd = ROWS[row].cached ? copy : directory;
      const file = ROWS[row].edits && fileToEdit(copy);
      const edit = file ? () => appendFileSync(file, `\nconsole.log(${++edits});\n`) : undefined;
      // Twice, since a tool's new cache folder is a change to the project in the eyes of the other.
      const priming = { runs: 2, seconds: Infinity };
      if (ROWS[row].cached && !primed.has(commands.coppice.join())) await inTurns(commands, cwd, priming, edit);
      primed.add(commands.coppice.join());
      results[row] = await inTurns(commands, cwd, limits, edit);
    }
    if (rows.includes('session'))
      results.session = { coppice: await timeSession(tools.coppice, copy, fileToEdit(copy)) };
    return results;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
