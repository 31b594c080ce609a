import type { ZoneListing } from '../architecture/zone-listing.ts';
import { linesText, printable } from '../findings/wording.ts';

/** What `coppice list` prints. A part that was not asked for is left out. */
export interface Listing {
  readonly workspaces?: readonly { path: string; name: string | undefined; reason: string }[];
  readonly plugins?: readonly { name: string; workspace: string; reason: string }[];
  readonly entryPoints?: readonly { path: string; role: string; plugin: string; reason: string }[];
  readonly files?: readonly string[];
  readonly boundaries?: ZoneListing;
}

const MAX_COLUMN_WIDTH = 60;

export function listingText({ workspaces, plugins, entryPoints, files, boundaries }: Listing): string {
  return [
    table(
      'Workspaces',
      workspaces?.map(({ path, name, reason }) => [path, name ?? '', reason]),
    ),
    table(
      'Plugins',
      plugins?.map(({ name, workspace, reason }) => [workspace, name, reason]),
    ),
    table(
      'Entry points',
      entryPoints?.map(({ path, role, plugin, reason }) => [path, role, `${reason} (${plugin})`]),
    ),
    table(
      'Files',
      files?.map((path) => [path]),
    ),
    table('Zones', boundaries?.zones.map(zoneRow)),
    table(
      'Files in no zone',
      boundaries?.unassigned.map((path) => [path]),
    ),
  ]
    .filter(Boolean)
    .join('\n');
}

function zoneRow({ name, workspace, allow, allowTypeOnly, files }: ZoneListing['zones'][number]): string[] {
  const allowed = allow && [...allow, ...allowTypeOnly.map((zone) => `types from ${zone}`)];
  return [
    workspace ? `${workspace}: ${name}` : name,
    `${files.length} ${files.length === 1 ? 'file' : 'files'}`,
    `may import ${allowed ? allowed.join(', ') || 'no other zone' : 'anything'}`,
  ];
}

function table(title: string, rows: readonly (readonly string[])[] | undefined): string {
  if (!rows) return '';
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(
      MAX_COLUMN_WIDTH,
      rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    ),
  );
  const lines = rows.map((row) =>
    `  ${row.map((cell, column) => printable(cell).padEnd(widths[column])).join('  ')}`.trimEnd(),
  );
  return linesText([`${title} (${rows.length})`, ...lines]);
}
