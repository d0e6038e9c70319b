import type { OwnStreams } from 'ocaml-random';
import { firstLand, tileAt } from './terrain.ts';

/** In CSS pixels. */
const TILE = 10;
const KEY_STEP = 4 * TILE;

const MAIN_BUTTON = 0;

/** Where on the map the first land lies, in tiles. It is the middle of a phone's. */
const LAND_AT = [16, 14];

type Point = [x: number, y: number];

const KEYS: Record<string, Point> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

/** In whole pixels, since tiles drawn between pixels show seams. */
function pointOf({ clientX, clientY }: PointerEvent): Point {
  return [Math.round(clientX), Math.round(clientY)];
}

/** Makes `canvas` a map that can be dragged, whose corner `caption` names. Gives a function that shows a world on it. */
export function createMap(
  canvas: HTMLCanvasElement,
  caption: HTMLElement,
): (world: OwnStreams) => void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  let world: OwnStreams | undefined;
  // The pixel of the world at the top left corner.
  let [left, top] = [0, 0];
  // Where each pointer that is down was last seen, the oldest first.
  const pointers = new Map<number, Point>();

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
    [left, top] = [x, y];
    draw();
  }

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== MAIN_BUTTON) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
  });
  canvas.addEventListener('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = pointOf(event);
    pointers.set(event.pointerId, to);
    // Only the oldest pointer drags: two fingers would pull the map back and forth.
    const [oldest] = pointers.keys();
    if (event.pointerId === oldest) moveTo(left + from[0] - to[0], top + from[1] - to[1]);
  });
  canvas.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
  canvas.addEventListener('keydown', (event) => {
    const step = KEYS[event.key];
    // With a modifier it is the browser's, as Alt+Left is for going back.
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(left + step[0], top + step[1]);
  });
  new ResizeObserver(draw).observe(canvas);

  return (shown) => {
    if (shown.toJSON() === world?.toJSON()) return;
    world = shown;
    moveTo((firstLand(shown) - LAND_AT[0]) * TILE, -LAND_AT[1] * TILE);
  };
}
