/** Where pictures come from. `side` is the most pixels along either side. */
import { paint, type Colour, type Picture } from './picture';

export function scaledDown(bitmap: ImageBitmap, side: number): Picture {
  const scale = Math.min(1, side / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((own) =>
    Math.max(1, Math.round(scale * own)),
  );
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new Error('this browser has no canvas');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  return { width, height, data: context.getImageData(0, 0, width, height).data };
}

/** A sun over hills, with noise that is the same each time. */
export function sample(side: number): Picture {
  let state = 1;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return paint(side, (3 * side) / 4, (pixel) => {
    const colour = scenery((pixel % side) / side, Math.floor(pixel / side) / side);
    if (random() < 0.15) return colour.map(() => 255 * random());
    const noise = 60 * (random() - 0.5);
    return colour.map((channel) => channel + noise);
  });
}

function scenery(x: number, y: number): Colour {
  if (y > 0.62 + 0.05 * Math.sin(7 * x + 2)) return [15, 50, 45];
  if (y > 0.5 + 0.06 * Math.sin(9 * x)) return [40, 95, 80];
  return Math.hypot(x - 0.5, y - 0.33) < 0.2 ? [250, 205, 80] : [90, 140, 210];
}
