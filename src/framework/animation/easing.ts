/** Maps progress from 0 to 1 onto the share of the distance covered. */
export type EasingFunction = (progress: number) => number;

function bounceOut(t: number): number {
  const [centre, floor] =
    t < 1 / 2.75 ? [0, 0] : t < 2 / 2.75 ? [1.5, 0.75] : t < 2.5 / 2.75 ? [2.25, 0.9375] : [2.625, 0.984375];
  return 7.5625 * (t - centre / 2.75) ** 2 + floor;
}

const back =
  (overshoot: number): EasingFunction =>
  (t) =>
    t * t * ((overshoot + 1) * t - overshoot);
const elastic =
  (period: number): EasingFunction =>
  (t) =>
    t <= 0 ? 0 : 2 ** (10 * t - 10) * Math.cos(((10 * t - 10) * 2 * Math.PI) / period);

const CURVES = {
  sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  expo: (t) => (t <= 0 ? 0 : 2 ** (10 * t - 10)),
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back: back(1.70158),
  elastic: elastic(3),
  bounce: (t) => 1 - bounceOut(1 - t),
} satisfies Record<string, EasingFunction>;

// By convention these two swing wider when they ease both ways.
const TWO_WAY: Partial<Record<string, EasingFunction>> = { back: back(1.70158 * 1.525), elastic: elastic(4.5) };

export type EasingName = "none" | "round" | "linear" | `${"in" | "out" | "in_out"}_${keyof typeof CURVES}`;

function family([name, curve]: [string, EasingFunction]): [string, EasingFunction][] {
  const half = TWO_WAY[name] ?? curve;
  return [
    [`in_${name}`, curve],
    [`in_out_${name}`, (t) => (t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2)],
    [`out_${name}`, (t) => 1 - curve(1 - t)],
  ];
}

/** The easings that `transition` and `animate` accept, by name. */
export const EASINGS = Object.fromEntries<EasingFunction>([
  ["none", () => 1],
  ["round", (t) => (t < 0.5 ? 0 : 1)],
  ["linear", (t) => t],
  ...Object.entries(CURVES).flatMap(family),
]) as Readonly<Record<EasingName, EasingFunction>>;
