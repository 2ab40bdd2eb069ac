import { solve } from '@vcsp/solvers';
import { describeProgress, describeResult } from '../answer/wording';
import type { Tell } from '../jobs/protocol';
import { denoising, segmentation } from './models';
import type { Colour, Picture } from './picture';

export interface ImageRequest {
  readonly task: 'denoise' | 'segment';
  readonly picture: Picture;
  readonly smoothing: number;
  readonly colours: readonly [background: Colour, object: Colour];
}

export interface ImageReport {
  readonly summary: string;
  readonly picture: Picture;
}

export function labelPicture(
  { task, picture, smoothing, colours }: ImageRequest,
  tell: Tell<ImageReport>,
): void {
  tell({ stage: 'Building the model' });
  const { instance, pictureOf } =
    task === 'denoise' ? denoising(picture, smoothing) : segmentation(picture, smoothing, colours);
  tell({ stage: 'Solving' });
  const result = solve(instance, {
    onProgress: (progress) => tell({ summary: describeProgress(progress) }),
  });
  const seconds = (result.seconds.recognise + result.seconds.solve).toFixed(2);
  tell({
    summary: `${describeResult(result, 'Cost')} ${picture.width} × ${picture.height} pixels took ${seconds} s.`,
    picture: 'positions' in result ? pictureOf(result.positions) : undefined,
  });
}
