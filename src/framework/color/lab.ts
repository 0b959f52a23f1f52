type Triple = [number, number, number];

const KNEE = 16 / 116;

const toLinear = (channel: number): number =>
  channel / 255 > 0.04045 ? ((channel / 255 + 0.055) / 1.055) ** 2.4 : channel / 255 / 12.92;
const toGamma = (light: number): number =>
  255 * (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light);
const compress = (ratio: number): number => (ratio > 0.008856 ? Math.cbrt(ratio) : 7.787 * ratio + KNEE);
const expand = (root: number): number => (root > 0.2068930344 ? root ** 3 : (root - KNEE) / 7.787);

/** Moves an sRGB colour along CIELAB's lightness axis (0 to 100). The result may lie outside the gamut. */
export function shiftLightness(red: number, green: number, blue: number, amount: number): Triple {
  const [r, g, b] = [toLinear(red), toLinear(green), toLinear(blue)];
  // Lightness moves all three compressed axes by the same step and leaves a* and b* alone.
  const step = amount / 116;
  const x = 0.95047 * expand(compress((r * 41.24 + g * 35.76 + b * 18.05) / 95.047) + step);
  const y = expand(compress((r * 21.26 + g * 71.52 + b * 7.22) / 100) + step);
  const z = 1.08883 * expand(compress((r * 1.93 + g * 11.92 + b * 95.05) / 108.883) + step);
  return [
    toGamma(x * 3.2406 - y * 1.5372 - z * 0.4986),
    toGamma(y * 1.8758 - x * 0.9689 + z * 0.0415),
    toGamma(x * 0.0557 - y * 0.204 + z * 1.057),
  ];
}
