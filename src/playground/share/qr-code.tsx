import type { ReactElement } from "react";
import { encode } from "uqr";

/** The capacity of the largest QR code. */
const MOST_BYTES = 2953;

export function QrCode({ text }: { readonly text: string }): ReactElement {
  if (text.length > MOST_BYTES)
    return <p className="muted">This link is too long for a QR code, which holds 2,953 characters at most.</p>;
  const { data, size } = encode(text, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  // Whole pixels per module keep a dense code readable.
  const width = size * Math.max(2, Math.floor(380 / size));
  return (
    <svg className="share-qr" role="img" aria-label="QR code of the link" width={width} viewBox={`0 0 ${size} ${size}`}>
      <rect width={size} height={size} fill="#fff" />
      <path d={squares} fill="#000" shapeRendering="crispEdges" />
    </svg>
  );
}
