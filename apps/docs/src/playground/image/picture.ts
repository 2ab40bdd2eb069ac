/** Four bytes a pixel, row by row, as in `ImageData`. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export type Colour = readonly number[];

export function colourAt({ data }: Picture, pixel: number): Colour {
  return [data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2]];
}

/** From 0 to 255. */
export function distance(first: Colour, second: Colour): number {
  return Math.hypot(...first.map((own, channel) => own - second[channel])) / Math.sqrt(3);
}

export function paint(width: number, height: number, colourOf: (pixel: number) => Colour): Picture {
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) data.set(colourOf(pixel), 4 * pixel);
  return { width, height, data };
}

/** The mean colour around a point, which is given in fractions of the width and height. */
export function colourNear(picture: Picture, across: number, down: number): Colour {
  const around = (fraction: number, size: number): number[] =>
    [-2, -1, 0, 1, 2].map((step) =>
      Math.max(0, Math.min(size - 1, Math.floor(fraction * size) + step)),
    );
  const colours = around(down, picture.height).flatMap((y) =>
    around(across, picture.width).map((x) => colourAt(picture, y * picture.width + x)),
  );
  return [0, 1, 2].map((channel) =>
    Math.round(colours.reduce((sum, colour) => sum + colour[channel], 0) / colours.length),
  );
}

export function toHex(colour: Colour): string {
  return `#${colour.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function fromHex(hex: string): Colour {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}
