const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Color = keyof typeof CODES;
export type Paint = (color: Color, text: string) => string;

export const plain: Paint = (_, text) => text;

export function paintFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv): Paint {
  const isWanted = !env.NO_COLOR && stream.isTTY && env.TERM !== 'dumb';
  return isWanted ? (color, text) => `\x1b[${CODES[color]}m${text}\x1b[0m` : plain;
}
