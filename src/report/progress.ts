import type { Progress } from '../model/progress.js';
import { shorten } from '../model/words.js';
import type { Color, Paint } from './colors.js';
import { inertInLogs, oneLine } from './escape.js';

type State = Parameters<Progress['finish']>[1];

interface Screen {
  write(text: string): unknown;
  columns?: number;
  rows?: number;
}

const MARKS: Record<State, [string, Color]> = {
  done: ['✔', 'green'],
  problems: ['!', 'yellow'],
  broke: ['✖', 'red'],
  skipped: ['-', 'dim'],
};
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MILLISECONDS = 100;

function finishedLine(label: string, state: State, detail: string, paint: Paint): string {
  const [mark, color] = MARKS[state];
  return `${paint(color, mark)} ${inertInLogs(oneLine(label))}${detail && paint('dim', ` (${inertInLogs(oneLine(detail))})`)}\n`;
}

/** One line when something starts and one when it ends, for logs and pipes. */
export function lineProgress(screen: Screen, paint: Paint): Progress {
  const started = new Set<string>();
  return {
    start(label) {
      if (!started.has(label)) screen.write(`… ${inertInLogs(oneLine(label))}\n`);
      started.add(label);
    },
    finish: (label, state, detail) => void screen.write(finishedLine(label, state, detail, paint)),
  };
}

/** Finished work scrolls up; below it, what is running is redrawn in place. */
export function liveProgress(screen: Screen, paint: Paint): Progress {
  const running = new Map<string, number>();
  let drawn = 0;
  let timer: NodeJS.Timeout | undefined;
  const draw = (above = '') => {
    const frame = SPINNER[Math.floor(Date.now() / FRAME_MILLISECONDS) % SPINNER.length];
    const rowOf = ([label, since]: [string, number]) =>
      `${frame} ${oneLine(label)} ${Math.floor((Date.now() - since) / 1000)} s`;
    // A row that wraps or scrolls off could not be erased again.
    const [height, width] = [(screen.rows || 24) - 1, (screen.columns || 80) - 1];
    const rows = [...running].slice(0, height).map((each) => `${shorten(rowOf(each), width)}\n`);
    screen.write(`${drawn > 0 ? `\x1b[${drawn}F\x1b[J` : ''}${above}${rows.join('')}`);
    drawn = rows.length;
    clearTimeout(timer);
    if (running.size > 0) timer = setTimeout(draw, FRAME_MILLISECONDS).unref();
  };
  return {
    start(label) {
      running.set(label, running.get(label) ?? Date.now());
      draw();
    },
    finish(label, state, detail) {
      running.delete(label);
      draw(finishedLine(label, state, detail, paint));
    },
  };
}
