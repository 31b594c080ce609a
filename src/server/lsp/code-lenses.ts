import type { CodeLens } from 'vscode-languageserver';
import type { AnalysisResult } from '../../analysis/request.ts';
import type { Place } from '../../findings/finding.ts';
import { counted } from '../../findings/wording.ts';
import { headOf, isClone, placesOf } from './diagnostics.ts';
import type { ExportUse } from './export-users.ts';
import { type Folder, rangeOf } from './folder.ts';

/** Takes an address, a position and locations. The server opens the first; VS Code's extension lists them all. */
export const SHOW_PLACES = 'coppice.showPlaces';

function titleOf({ users, isLive }: ExportUse): string {
  if (users.length > 0) return `${counted(users.length, 'user')}${isLive ? '' : ', none live'}`;
  return isLive ? 'public or used by a tool' : '0 users';
}

export function codeLensesOf(
  folder: Folder,
  result: AnalysisResult,
  path: string,
  uses: readonly ExportUse[],
): CodeLens[] {
  const lens = (title: string, place: Place, targets: readonly Place[]): CodeLens => {
    const range = rangeOf(headOf(place));
    const locations = targets.map((target) => folder.locationOf(target));
    return { range, command: { title, command: SHOW_PLACES, arguments: [folder.uriOf(path), range.start, locations] } };
  };
  const cloneLenses = result.findings.filter(isClone).flatMap((finding) => {
    const places = placesOf(finding);
    const title = counted(places.length - 1, 'other copy', 'other copies');
    return places
      .filter((place) => place.path === path)
      .map((place) =>
        lens(
          title,
          place,
          places.filter((other) => other !== place),
        ),
      );
  });
  return [...uses.map((use) => lens(titleOf(use), use.place, use.users)), ...cloneLenses];
}
