import { counted } from '../../../findings/wording.ts';
import type { PageData } from '../page-data.ts';
import { button, card, element, formatted, note } from './dom.ts';
import { fact, scoreCard, trendCard } from './score-cards.ts';
import { placeText } from './source.ts';
import { treemapCard } from './treemap.ts';
import type { Page, View } from './view.ts';
import { twoLines } from './virtual-list.ts';

const SHOWN_WARNINGS = 50;

function totalsCards({ files, findings, imports, duplicationPercent, verdict }: PageData): HTMLElement[] {
  const count = (severity: string): string =>
    formatted(findings.filter((finding) => finding.severity === severity).length);
  return [
    card(
      'Findings',
      element('div', 'figure', formatted(findings.length)),
      fact('errors', count('error'), 'error'),
      fact('warnings', count('warn'), 'warn'),
      verdict ? fact('verdict', verdict) : fact('notes', count('info')),
    ),
    card(
      'Files',
      element('div', 'figure', formatted(files.length)),
      fact('lines', formatted(files.reduce((sum, { lines }) => sum + lines, 0))),
      imports && fact('imports', formatted(imports.length)),
      duplicationPercent !== null && fact('duplicated', `${formatted(duplicationPercent)}%`),
    ),
  ];
}

function rulesCard({ data, open }: Page): HTMLElement {
  const counts = new Map<string, number>();
  for (const { rule } of data.findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const most = Math.max(...counts.values());
  const bars = [...counts]
    .sort(([, one], [, other]) => other - one)
    .map(([rule, count]) => {
      const bar = element('i');
      bar.style.width = `${(100 * count) / most}%`;
      const title = data.rules.find(({ id }) => id === rule)?.title ?? rule;
      return button(
        'bar',
        () => open('findings', { rule }),
        element('span', {}, title),
        element('span', {}, bar),
        element('b', {}, formatted(count)),
      );
    });
  return card('Findings by rule', ...bars, bars.length === 0 && note('Nothing was found.'));
}

function targetsCard({ data, open }: Page): HTMLElement | false {
  const rows = (data.health.targets ?? []).map((target) =>
    button(
      'target',
      () => open('findings', { path: target.path }),
      ...twoLines(target.recommendation, placeText(target), element('span', 'badge', `${target.effort} effort`)),
    ),
  );
  return rows.length > 0 && card('Refactor first', ...rows);
}

function warningsCard({ warnings }: PageData): HTMLElement | false {
  const items = warnings
    .slice(0, SHOWN_WARNINGS)
    .map(({ path, message }) => element('li', {}, path && element('span', 'path', `${path} `), message));
  const summary = element(
    'summary',
    {},
    `${counted(warnings.length, 'warning')} about what the analysis could not see`,
  );
  return items.length > 0 && element('details', 'card', summary, element('ul', {}, ...items));
}

export function overviewView(page: Page): View {
  const { data } = page;
  const { healthScore } = data.health;
  return {
    element: element(
      'div',
      'stack',
      ...data.failedGates.map((gate) => element('p', 'card error', gate)),
      element(
        'div',
        'cards',
        healthScore && scoreCard(healthScore),
        healthScore && trendCard(data, healthScore),
        ...totalsCards(data),
      ),
      data.files.length > 0 && treemapCard(page),
      element('div', 'cards wide', rulesCard(page), targetsCard(page)),
      warningsCard(data),
    ),
  };
}
