import type { Streams } from 'ocaml-random';
import { tileAt } from './terrain.ts';

/** In CSS pixels. */
const TILE = 10;
const KEY_STEP = 4 * TILE;

const KEYS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

/** Makes `canvas` a map that can be dragged, whose corner `caption` names. Gives a function that shows a world on it. */
export function createMap(
  canvas: HTMLCanvasElement,
  caption: HTMLElement,
): (world: Streams) => void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  let world: Streams | undefined;
  // The pixel of the world at the top left corner.
  let [left, top] = [0, 0];
  let grip: [x: number, y: number] | undefined;

  function draw(): void {
    if (!world) return;
    [canvas.width, canvas.height] = [canvas.clientWidth, canvas.clientHeight];
    const [firstX, firstY] = [Math.floor(left / TILE), Math.floor(top / TILE)];
    for (let y = firstY; y * TILE < top + canvas.height; y++) {
      for (let x = firstX; x * TILE < left + canvas.width; x++) {
        // Past 32 bits, the world wraps around.
        const { colour, hasTree } = tileAt(world, x | 0, y | 0);
        context.fillStyle = colour;
        context.fillRect(x * TILE - left, y * TILE - top, TILE, TILE);
        context.fillStyle = '#2d5f33';
        if (hasTree) context.fillRect(x * TILE - left + 2, y * TILE - top + 2, TILE - 4, TILE - 4);
      }
    }
    caption.textContent = `world.at(${firstX}, ${firstY})`;
  }

  function moveTo(x: number, y: number): void {
    [left, top] = [Math.round(x), Math.round(y)];
    draw();
  }

  canvas.addEventListener('pointerdown', ({ pointerId, clientX, clientY }) => {
    canvas.setPointerCapture(pointerId);
    grip = [left + clientX, top + clientY];
  });
  canvas.addEventListener('pointermove', ({ clientX, clientY }) => {
    if (grip) moveTo(grip[0] - clientX, grip[1] - clientY);
  });
  canvas.addEventListener('lostpointercapture', () => {
    grip = undefined;
  });
  canvas.addEventListener('keydown', (event) => {
    const step = KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(left + step[0], top + step[1]);
  });
  new ResizeObserver(draw).observe(canvas);

  return (shown) => {
    world = shown;
    draw();
  };
}
