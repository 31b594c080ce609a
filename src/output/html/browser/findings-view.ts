import { compareText } from '../../../findings/place.ts';
import { counted } from '../../../findings/wording.ts';
import { CLONE_RULE, type PageFinding } from '../page-data.ts';
import { button, type Child, dropdown, element, matcher, note, searchBox, setChildren } from './dom.ts';
import { linesAt, placeText, sourceBlock } from './source.ts';
import type { Page, View } from './view.ts';
import { twoLines, virtualList } from './virtual-list.ts';

const SHOWN_RELATED = 12;

/** The findings arrive worst first, and sorting is stable. */
const ORDERS: readonly (readonly [title: string, compare: (one: PageFinding, other: PageFinding) => number])[] = [
  ['Worst first', () => 0],
  ['By path', (one, other) => compareText(one.path, other.path) || one.line - other.line],
  ['By rule', (one, other) => compareText(one.rule, other.rule)],
];

function details(page: Page, finding: PageFinding): Child[] {
  const { rule, path, line, endLine, related, severity, confidence } = finding;
  const remedy = page.data.rules.find(({ id }) => id === rule)?.remedy;
  const isMapped = page.data.imports !== null && page.data.files.some((file) => file.path === path);
  const others = related.slice(0, SHOWN_RELATED).map((place) => element('li', 'path', placeText(place)));
  return [
    element('h2', 'title', finding.message),
    element(
      'div',
      'toolbar',
      element('span', `badge ${severity}`, severity),
      element('span', 'badge', confidence),
      element('span', 'badge', rule),
      element('span', 'path grow', placeText(finding)),
      rule === CLONE_RULE && button('control', () => page.open('clones', { path }), 'Compare copies'),
      isMapped && button('control', () => page.open('graph', { path }), 'Show in graph'),
    ),
    sourceBlock(
      linesAt(page, rule, finding),
      finding,
      ({ number }) => number === line || (endLine - line < 5 && number > line && number <= endLine),
    ),
    ...section(
      'Evidence',
      finding.evidence.map((text) => element('li', {}, text)),
    ),
    ...section(
      related.length > SHOWN_RELATED ? `Also at (the first ${SHOWN_RELATED} of ${related.length})` : 'Also at',
      others,
    ),
    ...section('What to do', remedy ? [element('li', {}, remedy)] : []),
  ];
}

function section(title: string, items: readonly HTMLElement[]): Child[] {
  return items.length > 0 ? [element('h3', {}, title), element('ul', {}, ...items)] : [];
}

export function findingsView(page: Page): View {
  const { findings } = page.data;
  const detail = element('div', 'card detail');
  const status = element('span', { class: 'note', role: 'status' });
  const list = virtualList<PageFinding>({
    label: 'Findings',
    rowHeight: 54,
    emptyText: findings.length > 0 ? 'No finding matches.' : 'Nothing was found.',
    row: (finding) =>
      twoLines(finding.message, placeText(finding), element('span', `badge ${finding.severity}`, finding.rule)),
    onSelect: (finding) =>
      setChildren(detail, ...(finding ? details(page, finding) : [note('No finding is selected.')])),
  });
  const filterBy = (key: 'rule' | 'severity' | 'confidence', label: string): HTMLSelectElement => {
    const values = [...new Set(findings.map((finding) => finding[key]))].sort();
    return dropdown(label, [['', `Any ${key}`], ...values.map((value) => [value, value] as const)], update);
  };
  const query = searchBox('Filter by path or message', update);
  const filters = {
    rule: filterBy('rule', 'Rule'),
    severity: filterBy('severity', 'Severity'),
    confidence: filterBy('confidence', 'Confidence'),
  };
  const order = dropdown(
    'Order',
    ORDERS.map(([title]) => [title, title]),
    update,
  );

  function update(): void {
    const matches = matcher(query.value);
    const chosen = (['rule', 'severity', 'confidence'] as const).map((key) => [key, filters[key].value] as const);
    const shown = findings.filter(
      (finding) =>
        chosen.every(([key, value]) => value === '' || finding[key] === value) &&
        matches([finding.message, finding.path, ...finding.related.map(({ path }) => path)].join('\n')),
    );
    status.textContent = counted(shown.length, 'finding');
    list.setItems(shown.sort(ORDERS[order.selectedIndex][1]));
  }

  update();
  const toolbar = element('div', 'toolbar', query, ...Object.values(filters), order, status);
  return {
    element: element('div', 'filling', toolbar, element('div', 'split', list.element, detail)),
    reveal({ path = '', rule = '' }) {
      query.value = path;
      filters.rule.value = rule;
      filters.severity.value = filters.confidence.value = '';
      update();
    },
  };
}
