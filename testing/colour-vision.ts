type Triple = number[];

/** On linear sRGB, at full severity: Machado, Oliveira and Fernandes (2009). */
const VISIONS = {
  usual: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  protanopia: [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  deuteranopia: [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  tritanopia: [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
};

const TO_XYZ = [
  [0.4124, 0.3576, 0.1805],
  [0.2126, 0.7152, 0.0722],
  [0.0193, 0.1192, 0.9505],
];
const WHITE = times(TO_XYZ, [1, 1, 1]);

/** The CIELAB distance between two colours, for whichever vision finds them most alike. About 2 can just be seen. */
export function leastDifference(first: string, second: string) {
  const differences = Object.values(VISIONS).map((vision) => {
    const [a, b] = [first, second].map((colour) => labOf(times(vision, linearOf(colour))));
    return Math.hypot(...a.map((value, axis) => value - b[axis]));
  });
  return Math.min(...differences);
}

/** As WCAG measures it, from 1 to 21. */
export function contrast(first: string, second: string) {
  const [a, b] = [first, second].map((colour) => times(TO_XYZ, linearOf(colour))[1] + 0.05);
  return Math.max(a, b) / Math.min(a, b);
}

function linearOf(colour: string): Triple {
  return [1, 3, 5]
    .map((at) => parseInt(colour.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}

function labOf(linear: Triple): Triple {
  const shown = linear.map((value) => Math.min(1, Math.max(0, value)));
  const [x, y, z] = times(TO_XYZ, shown)
    .map((value, axis) => value / WHITE[axis])
    .map((value) => (value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

function times(matrix: Triple[], vector: Triple): Triple {
  return matrix.map((row) => row.reduce((sum, value, column) => sum + value * vector[column], 0));
}
