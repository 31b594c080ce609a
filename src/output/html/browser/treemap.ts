import { type HierarchyNode, type HierarchyRectangularNode, treemap } from 'd3-hierarchy';
import { counted } from '../../../findings/wording.ts';
import { button, element, onKeys, setChildren, stepKeys, stepped } from './dom.ts';
import { fileTree, type TreeItem } from './file-tree.ts';
import { describeFile, type Measure, MEASURES, shadeOf } from './measures.ts';
import { fitted, type Painter, surface } from './surface.ts';
import type { Page } from './view.ts';

type Tile = HierarchyRectangularNode<TreeItem>;

const HEADER = 17;
const HELP = 'Area is lines of code. Click to zoom in, or use the arrow keys, Enter and Backspace.';

function hasHeader({ x0, x1, y0, y1, depth }: Tile): boolean {
  return depth > 0 && x1 - x0 > 56 && y1 - y0 > 56;
}

function layOut(folder: HierarchyNode<TreeItem>, width: number, height: number): Tile {
  const margin = (tile: Tile): number => (hasHeader(tile) ? 3 : 0);
  return treemap<TreeItem>()
    .size([width, height])
    .paddingInner(({ depth }) => (depth === 0 ? 4 : 1))
    .paddingOuter(margin)
    .paddingTop((tile) => (hasHeader(tile) ? HEADER : 0))
    .round(true)(folder.copy());
}

function paintTile({ pen, color }: Painter, tile: Tile, shade: number | undefined): void {
  const { x0, y0, x1, y1 } = tile;
  if (shade === undefined && !hasHeader(tile)) return;
  pen.fillStyle = color(shade === undefined ? `folder-${tile.depth % 2}` : `shade-${shade}`);
  pen.fillRect(x0, y0, x1 - x0, y1 - y0);
  if (y1 - y0 < HEADER) return;
  pen.fillStyle = color(shade === undefined ? 'text' : `on-shade-${shade > 2 ? 'strong' : 'weak'}`);
  pen.font = `${shade === undefined ? 600 : 400} 11px system-ui, sans-serif`;
  pen.fillText(fitted(tile.data.name, x1 - x0 - 8), x0 + 4, y0 + HEADER / 2 + 1, x1 - x0 - 7);
}

/** The deepest tile at a point. */
function tileAt(root: Tile | undefined, x: number, y: number): Tile | undefined {
  let found: Tile | undefined;
  for (
    let tile = root;
    tile;
    tile = tile.children?.find(({ x0, x1, y0, y1 }) => x >= x0 && x < x1 && y >= y0 && y < y1)
  )
    found = tile;
  return found === root ? undefined : found;
}

class Treemap {
  private readonly view = surface('Treemap of the files', (painter) => this.paint(painter));
  private readonly crumbs = element('nav', { class: 'crumbs grow', 'aria-label': 'Folder' });
  private readonly legend = element('div', 'legend');
  private readonly status = element('p', { class: 'note grow', role: 'status' }, HELP);
  private readonly choices: ReadonlyMap<Measure, HTMLButtonElement>;
  private folder: HierarchyNode<TreeItem>;
  private measure = MEASURES[0];
  private tiles: Tile | undefined;
  private pointed: Tile | undefined;
  readonly element: HTMLElement;

  constructor(private readonly page: Page) {
    const { files } = page.data;
    const measured = MEASURES.filter(({ key }) => files.some((file) => file[key] !== null));
    this.choices = new Map(
      MEASURES.map((measure) => [measure, button('', () => this.colorBy(measure), measure.title)]),
    );
    for (const [measure, choice] of this.choices) {
      if (!measured.includes(measure)) Object.assign(choice, { disabled: true, title: 'This run did not measure it' });
    }
    const group = element(
      'div',
      { class: 'segments', role: 'group', 'aria-label': 'Colour by' },
      ...this.choices.values(),
    );
    this.element = element(
      'section',
      'card treemap',
      element('div', 'toolbar', this.crumbs, group),
      this.view.element,
      element('div', 'toolbar', this.status, this.legend),
    );
    this.folder = fileTree(files, ({ lines }) => lines);
    this.colorBy(measured[0] ?? MEASURES[0]);
    this.zoomTo(this.folder);
    this.listen(this.view.canvas);
  }

  private listen(canvas: HTMLCanvasElement): void {
    canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => this.point(tileAt(this.tiles, offsetX, offsetY)));
    canvas.addEventListener('pointerleave', () => this.point(undefined));
    canvas.addEventListener('click', ({ offsetX, offsetY }) => this.enter(tileAt(this.tiles, offsetX, offsetY)));
    const leave = (): void => this.zoomTo(this.folder.parent ?? this.folder);
    onKeys(canvas, {
      ...stepKeys((by) => this.point(stepped(this.tiles?.children ?? [], this.pointed, by))),
      Enter: () => this.enter(this.pointed),
      Backspace: leave,
      Escape: leave,
    });
  }

  private colorBy(measure: Measure): void {
    this.measure = measure;
    for (const [each, choice] of this.choices) choice.ariaPressed = String(each === measure);
    setChildren(
      this.legend,
      ...measure.legend.map((text, shade) => element('span', {}, element('i', `shade-${shade}`), text)),
    );
    this.view.redraw();
  }

  private zoomTo(folder: HierarchyNode<TreeItem>): void {
    this.folder = folder;
    this.tiles = undefined;
    const crumb = (each: HierarchyNode<TreeItem>): HTMLElement =>
      button(
        'link',
        () => {
          this.zoomTo(each);
          this.view.canvas.focus();
        },
        each.data.name || this.page.data.name,
      );
    setChildren(this.crumbs, ...folder.ancestors().reverse().map(crumb));
    this.point(undefined);
    this.view.redraw();
  }

  /** One level at a time, down to a file's findings. */
  private enter(tile: Tile | undefined): void {
    const item = tile?.ancestors().at(-2)?.data;
    if (item?.index !== undefined) this.page.open('findings', { path: item.path });
    else if (item) this.zoomTo(this.folder.children!.find(({ data }) => data === item)!);
  }

  private point(tile: Tile | undefined): void {
    if (tile === this.pointed) return;
    this.pointed = tile;
    const file = this.page.data.files[tile?.data.index ?? -1];
    const facts =
      tile &&
      (file ? describeFile(file) : `${counted(tile.leaves().length, 'file')} · ${counted(tile.value!, 'line')}`);
    setChildren(this.status, tile && element('b', {}, `${tile.data.path}  `), facts ?? HELP);
    this.view.redraw();
  }

  private paint(painter: Painter): void {
    const { pen, width, height, color } = painter;
    if (this.tiles?.x1 !== width || this.tiles.y1 !== height) this.tiles = layOut(this.folder, width, height);
    this.tiles.eachBefore((tile) => {
      const file = this.page.data.files[tile.data.index ?? -1];
      paintTile(painter, tile, file && shadeOf(file, this.measure));
    });
    if (!this.pointed) return;
    const { x0, y0, x1, y1 } = this.pointed;
    Object.assign(pen, { strokeStyle: color('text'), lineWidth: 2 });
    pen.strokeRect(x0 + 1, y0 + 1, x1 - x0 - 2, y1 - y0 - 2);
  }
}

export function treemapCard(page: Page): HTMLElement {
  return new Treemap(page).element;
}
