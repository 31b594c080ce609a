import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { counted } from '../../../findings/wording.ts';
import type { MappedImport } from '../page-data.ts';
import {
  button,
  card,
  type Child,
  element,
  matcher,
  note,
  onKeys,
  searchBox,
  setChildren,
  stepKeys,
  stepped,
} from './dom.ts';
import { type Bubble, GraphModel, type Reached } from './graph-model.ts';
import { paintGraph } from './graph-paint.ts';
import { describeFile } from './measures.ts';
import { surface } from './surface.ts';
import type { Focus, Page, View } from './view.ts';
import { virtualList } from './virtual-list.ts';

type Listed = readonly [bubble: Bubble, remark: string];

const ZOOM_STEP = 1.6;
const WHOLE_VIEW = 0.92;
const HELP =
  'Arrows lead from a file to what it imports. Click to select, and double-click to fold or unfold. Keys: arrows, Enter, Backspace, + and −.';
const LEGEND = {
  upstream: 'upstream: what it imports',
  downstream: 'downstream: what imports it',
  cycle: 'in a cycle',
  unused: 'unused',
};

class GraphView implements View {
  private readonly model: GraphModel;
  private readonly view = surface('Import graph', (painter) => {
    const { model, transform, selected, tones } = this;
    if (transform === zoomIdentity) this.frame(model.root, WHOLE_VIEW);
    else
      paintGraph(painter, {
        model,
        transform,
        selected,
        tones,
        isUnused: ({ data }) => this.page.data.files[data.index ?? -1]?.dead === 1,
      });
  });
  private readonly zoomer = zoom<HTMLCanvasElement, unknown>().scaleExtent([0.2, 400]);
  private readonly query = searchBox('Search files and folders', () => this.describe());
  private readonly side = element('aside', 'card side');
  private transform = zoomIdentity;
  private selected: Bubble | undefined;
  private tones = new Map<Bubble, string>();
  readonly element: HTMLElement;

  constructor(
    private readonly page: Page,
    imports: readonly MappedImport[],
  ) {
    this.model = new GraphModel(page.data.files, imports);
    const toolbar = element(
      'div',
      'toolbar',
      this.query,
      button('control', () => this.scale(ZOOM_STEP), 'Zoom in'),
      button('control', () => this.scale(1 / ZOOM_STEP), 'Zoom out'),
      button('control', () => this.reset(), 'Reset'),
      element(
        'div',
        'legend grow',
        ...Object.entries(LEGEND).map(([tone, text]) => element('span', {}, element('i', tone), text)),
      ),
    );
    this.element = element(
      'div',
      'filling',
      toolbar,
      element('div', 'split aside', element('div', 'card picture', this.view.element), this.side),
    );
    this.listen(this.view.canvas);
    this.describe();
  }

  reveal({ path }: Focus): void {
    const leaf = this.model.leaves.find(({ data }) => data.path === path);
    if (leaf) this.goTo(leaf);
  }

  private listen(canvas: HTMLCanvasElement): void {
    const at = ({ offsetX, offsetY }: MouseEvent): Bubble | undefined =>
      this.model.bubbleAt(...this.transform.invert([offsetX, offsetY]));
    this.zoomer.on('zoom', ({ transform }) => {
      this.transform = transform;
      this.view.redraw();
    });
    select(canvas).call(this.zoomer).on('dblclick.zoom', null);
    canvas.addEventListener('click', (event) => this.select(at(event)));
    canvas.addEventListener('dblclick', (event) => this.toggle(at(event)));
    canvas.addEventListener('pointermove', (event) => (canvas.title = at(event)?.data.path ?? ''));
    onKeys(canvas, {
      ...stepKeys((by) =>
        this.select(stepped(this.selected?.parent?.children ?? this.model.root.children!, this.selected, by)),
      ),
      Enter: () => this.selected?.children && this.goTo(this.selected.children[0]),
      Backspace: () => this.toggle(this.selected?.parent ?? undefined),
      Escape: () => this.select(undefined),
      '+': () => this.scale(ZOOM_STEP),
      '-': () => this.scale(1 / ZOOM_STEP),
    });
    onKeys(this.query, {
      Enter: () =>
        this.matches()
          .slice(0, 1)
          .forEach(([first]) => this.goTo(first)),
    });
  }

  private scale(factor: number): void {
    this.zoomer.scaleBy(select(this.view.canvas), factor);
  }

  private frame({ children = [] }: Bubble, share: number): void {
    const [[x, across], [y, down]] = (['x', 'y'] as const).map((axis) => {
      const low = children.reduce((least, child) => Math.min(least, child[axis] - child.r), Infinity);
      const high = children.reduce((most, child) => Math.max(most, child[axis] + child.r), -Infinity);
      return [(low + high) / 2, high - low];
    });
    const { clientWidth: width, clientHeight: height } = this.view.element;
    const factor = share * Math.min(width / across, height / down);
    this.zoomer.transform(
      select(this.view.canvas),
      zoomIdentity
        .translate(width / 2, height / 2)
        .scale(factor)
        .translate(-x, -y),
    );
  }

  private reset(): void {
    this.model.reset();
    this.select(undefined);
    this.frame(this.model.root, WHOLE_VIEW);
  }

  private goTo(bubble: Bubble): void {
    this.model.reveal(bubble);
    this.select(bubble);
    this.frame(bubble.parent ?? bubble, 0.8);
    this.view.canvas.focus();
  }

  private toggle(folder: Bubble | undefined): void {
    if (!folder?.children || !folder.parent) return;
    this.model.setFolded(folder, this.model.unfolded.has(folder));
    this.select(folder);
    this.view.canvas.focus();
  }

  private select(bubble: Bubble | undefined): void {
    this.selected = bubble;
    this.query.value = '';
    this.tones = new Map();
    if (bubble) {
      const { upstream, downstream } = this.model.streamsOf(bubble);
      const own = bubble.leaves().map(({ data }) => data.index!);
      for (const [tone, files] of Object.entries({
        downstream: downstream.keys(),
        upstream: upstream.keys(),
        selected: own,
      })) {
        for (const file of files) this.tones.set(this.model.shownAs[file], tone);
      }
    }
    this.describe();
    this.view.redraw();
  }

  private matches(): Listed[] {
    const matches = matcher(this.query.value);
    const found = this.model.root.descendants().filter(({ data, parent }) => parent && matches(data.path));
    return found.map((bubble) => [bubble, bubble.children ? 'folder' : '']);
  }

  private list(title: string, items: readonly Listed[]): Child[] {
    const list = virtualList<Listed>({
      label: title,
      rowHeight: 28,
      emptyText: 'None.',
      row: ([{ data }, remark]) => [
        element('span', { class: 'path tail grow', title: data.path }, element('bdi', {}, data.path)),
        element('span', 'note', remark),
      ],
      onChoose: ([bubble]) => this.goTo(bubble),
    });
    list.setItems(items);
    return [element('h3', {}, `${title} (${items.length})`), list.element];
  }

  private selectionFacts(bubble: Bubble): Child[] {
    const { path, index = -1 } = bubble.data;
    const file = this.page.data.files[index];
    const { upstream, downstream } = this.model.streamsOf(bubble);
    const listed = (reached: Reached): Listed[] =>
      [...reached].map(([at, distance]) => [this.model.leaves[at], distance === 1 ? 'direct' : `${distance} steps`]);
    return [
      element('h2', { class: 'title', 'aria-live': 'polite' }, path),
      note(file ? describeFile(file) : counted(bubble.leaves().length, 'file')),
      element(
        'div',
        'toolbar',
        !file && button('control', () => this.toggle(bubble), this.model.unfolded.has(bubble) ? 'Fold' : 'Unfold'),
        button('control', () => this.page.open('findings', { path }), 'Findings'),
        file?.isEntry && element('span', 'badge', 'entry point'),
        this.model.inCycle.has(bubble) && element('span', 'badge error', file ? 'in a cycle' : 'holds a cycle'),
      ),
      ...this.list('Upstream', listed(upstream)),
      ...this.list('Downstream', listed(downstream)),
    ];
  }

  private describe(): void {
    const { model, selected, side } = this;
    if (this.query.value.trim()) return setChildren(side, ...this.list('Matches', this.matches()));
    if (selected) return setChildren(side, ...this.selectionFacts(selected));
    const tangled = model.leaves.filter((leaf) => model.inCycle.has(leaf));
    setChildren(
      side,
      note(HELP),
      ...this.list(
        'Files in cycles',
        tangled.map((leaf) => [leaf, '']),
      ),
    );
  }
}

export function graphView(page: Page): View {
  const { imports, files } = page.data;
  if (imports && files.length > 0) return new GraphView(page, imports);
  return { element: card('Graph', note(`This run read no imports. "${page.data.suggested.report}" does.`)) };
}
