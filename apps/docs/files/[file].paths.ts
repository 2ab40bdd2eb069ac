import { fileURLToPath } from 'node:url';
import { filePages } from '../src/site/linked-files';

export default { paths: () => filePages(fileURLToPath(new URL('..', import.meta.url))) };
