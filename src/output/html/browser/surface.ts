import { printable } from '../../../findings/wording.ts';
import { element } from './dom.ts';
import { onThemeChange, themeColors } from './theme.ts';

export interface Painter {
  readonly pen: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  color(name: string): string;
}

export interface Surface {
  readonly element: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** Draws in the next frame, once however often it is asked. */
  redraw(): void;
}

const CHARACTER_WIDTH = 6.2;
const SHORTEST_LABEL = 5;

/** A canvas that fills its box, stays sharp, and follows the theme. */
export function surface(label: string, paint: (painter: Painter) => void): Surface {
  const canvas = element('canvas', { tabindex: 0, role: 'application', 'aria-label': label });
  const box = element('div', 'surface', canvas);
  let frame = 0;
  function draw(): void {
    const { clientWidth: width, clientHeight: height } = box;
    if (width === 0) return;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const pen = canvas.getContext('2d')!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = '11px system-ui, sans-serif';
    pen.textBaseline = 'middle';
    paint({ pen, width, height, color: themeColors() });
  }
  const redraw = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  };
  new ResizeObserver(redraw).observe(box);
  onThemeChange(redraw);
  return { element: box, canvas, redraw };
}

/** As much of a name as fits, or nothing. Measuring each of thousands of labels would be slower than drawing them. */
export function fitted(name: string, width: number): string {
  const room = Math.floor(width / CHARACTER_WIDTH);
  if (name.length <= room) return printable(name);
  return room < SHORTEST_LABEL ? '' : `${printable(name.slice(0, room - 1))}…`;
}
