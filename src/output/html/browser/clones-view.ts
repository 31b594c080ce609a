import { counted } from '../../../findings/wording.ts';
import { CLONE_RULE, type PageFinding } from '../page-data.ts';
import { type Child, dropdown, element, matcher, note, searchBox, setChildren } from './dom.ts';
import { linesAt, placeText, sourceBlock, type SourceLine } from './source.ts';
import type { Page, View } from './view.ts';
import { twoLines, virtualList } from './virtual-list.ts';

function sideBySide(page: Page, group: PageFinding): Child[] {
  const places = [group, ...group.related];
  const choices = places.map((place, at) => [String(at), `${placeText(place)}–${place.endLine}`] as const);
  const pickers = [dropdown('Left copy', choices, update), dropdown('Right copy', choices, update)];
  const sides = [element('div', {}), element('div', {})];
  const bare = ({ text }: SourceLine): string => text.replace(/\s+/g, '');

  function update(): void {
    const shown = pickers.map(({ selectedIndex }) => places[selectedIndex]);
    const lines = shown.map((place) => linesAt(page, group.rule, place));
    sides.forEach((side, at) => {
      const opposite = new Set(['', ...lines[1 - at].map(bare)]);
      setChildren(
        side,
        sourceBlock(lines[at], shown[at], (line) => !opposite.has(bare(line))),
      );
    });
  }

  pickers[1].selectedIndex = Math.min(1, places.length - 1);
  update();
  return [
    element('h2', 'title', group.message),
    note('A marked line is not in the other copy.'),
    element('div', 'copies', ...pickers, ...sides),
  ];
}

export function clonesView(page: Page): View {
  const repeatedLines = ({ line, endLine, related }: PageFinding): number => (endLine - line + 1) * related.length;
  const groups = page.data.findings
    .filter(({ rule }) => rule === CLONE_RULE)
    .sort((one, other) => repeatedLines(other) - repeatedLines(one));
  const wasSought = page.data.rules.some(({ id }) => id === CLONE_RULE);
  const detail = element('div', 'card detail');
  const status = element('span', { class: 'note', role: 'status' });
  const list = virtualList<PageFinding>({
    label: 'Clone groups',
    rowHeight: 54,
    emptyText: wasSought ? 'No clones.' : 'This run did not look for clones.',
    row: (group) => twoLines(group.message, placeText(group)),
    onSelect: (group) => setChildren(detail, ...(group ? sideBySide(page, group) : [note('No group is selected.')])),
  });
  const query = searchBox('Filter by path', update);

  function update(): void {
    const matches = matcher(query.value);
    const shown = groups.filter((group) => [group, ...group.related].some(({ path }) => matches(path)));
    status.textContent = `${counted(shown.length, 'group')}, those that repeat the most lines first`;
    list.setItems(shown);
  }

  update();
  return {
    element: element(
      'div',
      'filling',
      element('div', 'toolbar', query, status),
      element('div', 'split narrow', list.element, detail),
    ),
    reveal({ path = '' }) {
      query.value = path;
      update();
    },
  };
}
