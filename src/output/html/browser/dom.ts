import { printable } from '../../../findings/wording.ts';

export type Child = Node | string | false | null | undefined;
type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The only way that text enters the page: as text nodes and attribute values, never as markup. */
function filled<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, String(value));
  setChildren(made, ...children);
  return made;
}

export function setChildren(parent: Element, ...children: readonly Child[]): void {
  parent.replaceChildren(...children.flatMap((child) => (typeof child === 'string' ? printable(child) : child || [])));
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(
    document.createElement(tag),
    typeof attributes === 'string' ? { class: attributes } : attributes,
    children,
  );
}

export function shape(
  tag: keyof SVGElementTagNameMap,
  attributes: Attributes,
  ...children: readonly Child[]
): SVGElement {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(className: string, onClick: () => void, ...children: readonly Child[]): HTMLButtonElement {
  const made = element('button', { type: 'button', class: className }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

export function dropdown(
  label: string,
  choices: readonly (readonly [value: string, text: string])[],
  onChange: () => void,
): HTMLSelectElement {
  const made = element(
    'select',
    { 'aria-label': label },
    ...choices.map(([value, text]) => element('option', { value }, text)),
  );
  made.addEventListener('change', onChange);
  return made;
}

export function searchBox(label: string, onInput: () => void): HTMLInputElement {
  const made = element('input', { type: 'search', 'aria-label': label, placeholder: label, spellcheck: 'false' });
  made.addEventListener('input', onInput);
  return made;
}

export function card(title: string, ...children: readonly Child[]): HTMLElement {
  return element('section', 'card', element('h2', {}, title), ...children);
}

export function note(text: string): HTMLElement {
  return element('p', 'note', text);
}

export function onKeys(target: HTMLElement, actions: Readonly<Record<string, () => void>>): void {
  target.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
}

/** The arrow keys, for stepping through a row of things. */
export function stepKeys(step: (by: number) => void): Record<string, () => void> {
  return { ArrowRight: () => step(1), ArrowDown: () => step(1), ArrowLeft: () => step(-1), ArrowUp: () => step(-1) };
}

/** The item `by` places from the current one, round and round. With no current one, the first. */
export function stepped<Item>(items: readonly Item[], current: Item | undefined, by: number): Item | undefined {
  const at = current === undefined ? -1 : items.indexOf(current);
  return at < 0 ? items[0] : items.at((at + by) % items.length);
}

/** Whether the text holds every word of the query. */
export function matcher(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}

export function formatted(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 1 });
}
