import type { OwnStreams } from 'ocaml-random';
import { firstLand, tileAt } from './terrain.ts';

/** In CSS pixels. */
const TILE = 10;
const KEY_STEP = 4 * TILE;

const MAIN_BUTTON = 0;

/** Where on the map the first land lies, in tiles. It is the middle of a phone's. */
const LAND_AT = [16, 14];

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
): (world: OwnStreams) => void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  let world: OwnStreams | undefined;
  // The pixel of the world at the top left corner.
  let [left, top] = [0, 0];
  let grip: { pointerId: number; x: number; y: number } | undefined;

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

  // One pointer drags at a time: a second finger would pull the map back and forth.
  canvas.addEventListener('pointerdown', ({ pointerId, button, clientX, clientY }) => {
    if (grip || button !== MAIN_BUTTON) return;
    canvas.setPointerCapture(pointerId);
    grip = { pointerId, x: left + clientX, y: top + clientY };
  });
  canvas.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (grip?.pointerId === pointerId) moveTo(grip.x - clientX, grip.y - clientY);
  });
  canvas.addEventListener('lostpointercapture', ({ pointerId }) => {
    if (grip?.pointerId === pointerId) grip = undefined;
  });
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
