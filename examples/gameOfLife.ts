// Shows every 1,000th generation of the Game of Life, where a step is cheap and a picture is not. Run it with
// `npx tsx examples/gameOfLife.ts`.
import { collect, fromState, pipe, stepBy } from "stridewise";

const GENERATIONS = 50_000;
const EVERY = 1_000;

/** A board that wraps around at its edges. Each row has 32 cells, one per bit. */
type Board = number[];

/** A glider on course for a spaceship. */
const START: Board = [0, 0x4000000, 0x2000000, 0xe000000, 0, 0, 0, 0x1200, 0x100, 0x1100, 0xf00, 0];

/** Computes a whole row at once, by counting neighbours in three bit planes. */
function nextRow(above: number, row: number, below: number): number {
  let ones = 0;
  let twos = 0;
  let more = 0;
  for (const cells of [above, below, left(above), left(row), left(below), right(above), right(row), right(below)]) {
    more |= twos & ones & cells;
    twos ^= ones & cells;
    ones ^= cells;
  }
  return twos & ~more & (ones | row);
}

function left(row: number): number {
  return (row << 1) | (row >>> 31);
}

function right(row: number): number {
  return (row >>> 1) | (row << 31);
}

function evolve(board: Board): Board {
  return board.map((row, y) => nextRow(board.at(y - 1)!, row, board[(y + 1) % board.length]!));
}

function draw(board: Board): string {
  return board.map((row) => Array.from({ length: 32 }, (_, x) => (row << x < 0 ? "#" : ".")).join(" ")).join("\n");
}

let snapshots = 0;

const life = fromState({
  start: () => ({ board: START, generation: 0 }),
  hasNext: (state) => state.generation < GENERATIONS,
  step(state) {
    state.board = evolve(state.board);
    state.generation++;
  },
  snapshot(state) {
    snapshots++;
    return `Generation ${state.generation}\n${draw(state.board)}`;
  },
});

/** A generator has only `next`, so the only way to skip an item is to make it. */
function* withoutProtocol<T>(source: Iterable<T>): Generator<T> {
  yield* source;
}

function watch(title: string, source: Iterable<string>): string[] {
  snapshots = 0;
  const start = performance.now();
  const pictures = pipe(source, stepBy(EVERY), collect);
  const time = (performance.now() - start).toFixed(0);
  console.log(
    `${title.padEnd(21)} ${pictures.length} pictures, ${String(snapshots).padStart(5)} snapshots, ${time.padStart(5)} ms`,
  );
  return pictures;
}

console.log(`The Game of Life: ${GENERATIONS} generations through stepBy(${EVERY})\n`);
const skipped = watch("With the protocol:", life);
const drawn = watch("Without the protocol:", withoutProtocol(life));
console.log(`\nThe pictures ${skipped.join() === drawn.join() ? "are the same" : "differ"}. The last of them:\n`);
console.log(skipped.at(-1));
