/** Labelling a picture as a submodular model, with the way from an answer back to a picture. */
import { ModelBuilder, range, type Instance } from '@vcsp/core';
import { colourAt, distance, paint, type Colour, type Picture } from './picture';

export interface Labelling {
  readonly instance: Instance;
  readonly pictureOf: (labels: Int32Array) => Picture;
}

const GREYS = 16;
const GREY_STEP = 255 / (GREYS - 1);
/** Neighbours that are further apart in colour than about this are cheap to part. */
const EDGE_CONTRAST = 40;

/** Each pixel pays for its distance from its own grey, and each two neighbours `smoothing` ÷ 10 times theirs. */
export function denoising(picture: Picture, smoothing: number): Labelling {
  const greyAt = (pixel: number): number => {
    const [red, green, blue] = colourAt(picture, pixel);
    return Math.round(0.299 * red + 0.587 * green + 0.114 * blue);
  };
  const model = pixelModel(picture, GREYS, (pixel, label) =>
    Math.abs(GREY_STEP * label - greyAt(pixel)),
  );
  model.differences(neighboursIn(picture), (step) => (smoothing * GREY_STEP * Math.abs(step)) / 10);
  return {
    instance: model.build(),
    pictureOf: (labels) =>
      paint(picture.width, picture.height, (pixel) =>
        Array<number>(3).fill(GREY_STEP * labels[pixel]),
      ),
  };
}

/** Each pixel pays for its distance from its label's colour, and two neighbours for differing. */
export function segmentation(
  picture: Picture,
  smoothing: number,
  colours: readonly [background: Colour, object: Colour],
): Labelling {
  const model = pixelModel(picture, 2, (pixel, label) =>
    Math.round(distance(colourAt(picture, pixel), colours[label])),
  );
  const neighbours = neighboursIn(picture);
  const weights = Float64Array.from({ length: neighbours.length / 2 }, (_, pair) => {
    const contrast = distance(
      colourAt(picture, neighbours[2 * pair]),
      colourAt(picture, neighbours[2 * pair + 1]),
    );
    return Math.round(smoothing * (4 + 6 * Math.exp(-((contrast / EDGE_CONTRAST) ** 2))));
  });
  return {
    instance: model.differences(neighbours, Math.abs, weights).build(),
    pictureOf: (labels) =>
      paint(picture.width, picture.height, (pixel) =>
        labels[pixel] ? colourAt(picture, pixel) : [24, 24, 24],
      ),
  };
}

function pixelModel(
  { width, height }: Picture,
  labels: number,
  cost: (pixel: number, label: number) => number,
): ModelBuilder {
  const model = new ModelBuilder();
  const { count } = model.variables('pixel', width * height, range(0, labels - 1));
  return model.tables({
    arity: 1,
    scopes: new Int32Array(count).map((_, pixel) => pixel),
    costs: new Float64Array(count * labels).map((_, cell) =>
      cost(Math.floor(cell / labels), cell % labels),
    ),
  });
}

function neighboursIn({ width, height }: Picture): number[] {
  const pairs: number[] = [];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (pixel % width > 0) pairs.push(pixel - 1, pixel);
    if (pixel >= width) pairs.push(pixel - width, pixel);
  }
  return pairs;
}
