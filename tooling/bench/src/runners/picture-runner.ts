/** States a picture through the builder and solves it, in a process of its own. */
import { solve } from '@vcsp/solvers';
import { readWords } from '../inputs/network-file';
import { decodePicture, pictureModel } from '../inputs/picture';

const picture = decodePicture(readWords());

const start = performance.now();
const result = solve(pictureModel(picture));
const seconds = (performance.now() - start) / 1000;
if (result.status !== 'optimal') throw new Error(`the result is ${result.status}`);
console.log(JSON.stringify({ value: result.cost.toNumber(), seconds }));
